package dev.lambent.scheme;

/**
 * A library that ships in a jar. Its {@link Builtin} methods are its exports. Name the class in
 * {@code META-INF/services/dev.lambent.scheme.BuiltinLibrary}, or in a module's {@code provides}.
 *
 * <p>Providers are looked for when a script imports a library that is not otherwise known, through
 * the interpreter's class loader. They are available under any {@link Access}. Each interpreter has
 * its own instance, which all of that interpreter's threads call.
 */
public interface BuiltinLibrary {
  /** Returns the name that scripts import, such as {@code (shop stock)}. */
  String name();
}
