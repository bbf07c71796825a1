package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.Fault;
import java.lang.reflect.AnnotatedElement;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a script may reach outside itself: nothing, until a subclass allows it. A check throws a
 * {@code Fault} that says how to allow what it denies.
 */
public class Permissions {
  public static final Permissions NONE = new Permissions();
  public static final Permissions ALL = new Permissions();

  protected Permissions() {}

  /** Returns the denial of {@code what}; {@code remedy} is what the host can do to allow it. */
  public static Fault denied(String what, String remedy) {
    return denied(Fault.Kind.GENERAL, what, remedy);
  }

  private static Fault denied(Fault.Kind kind, String what, String remedy) {
    return Fault.of(
        kind, "access denied: " + what + "; the host can allow it with " + remedy, null);
  }

  /** Returns whether nothing at all is denied. */
  public final boolean allowsAll() {
    return this == ALL;
  }

  /** Returns the path to open for reading, or for asking whether it exists. */
  public Path checkRead(Path file) {
    if (!allowsAll()) {
      throw denied(Fault.Kind.FILE, "reading " + file, "Access.builder().allowRead(directory)");
    }
    return file;
  }

  /** Returns the path to create, change or delete. */
  public Path checkWrite(Path file) {
    if (!allowsAll()) {
      throw denied(Fault.Kind.FILE, "writing " + file, "Access.builder().allowWrite(directory)");
    }
    return file;
  }

  /** Checks that the script may see the process's environment variables. */
  public void checkEnvironment() {
    if (!allowsAll()) {
      throw denied("environment variables", "Access.builder().allowEnvironment()");
    }
  }

  /** Returns whether the script may use the public members of {@code type}. */
  public boolean grants(Class<?> type) {
    return allowsAll();
  }

  /** Returns whether the host has marked a class or a member for scripts to use. */
  public boolean isExported(AnnotatedElement element) {
    return false;
  }

  /** Returns the class with this binary name, or null if it is missing or is not granted. */
  public @Nullable Class<?> findClass(String name, @Nullable ClassLoader loader) {
    return allowsAll() ? load(name, loader) : null;
  }

  /** Returns a class without initialising it, or null if there is none. */
  protected static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(
          name, false, loader != null ? loader : Permissions.class.getClassLoader());
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }
}
