package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.library.Libraries;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** The libraries in Java of one interpreter: its builder's, and those that jars provide. */
final class HostLibraries implements Libraries.Supply {
  private final Map<String, Map<Symbol, Object>> registered;
  private final ClassLoader loader;
  private @Nullable Map<String, BuiltinLibrary> provided;

  HostLibraries(Map<String, Map<Symbol, Object>> registered, ClassLoader loader) {
    this.registered = registered;
    this.loader = loader;
  }

  @Override
  public @Nullable Map<Symbol, Object> registered(String name) {
    return registered.get(name);
  }

  @Override
  public synchronized @Nullable Map<Symbol, Object> discovered(String name) {
    try {
      if (provided == null) {
        Map<String, BuiltinLibrary> found = new HashMap<>();
        for (BuiltinLibrary library : ServiceLoader.load(BuiltinLibrary.class, loader)) {
          found.putIfAbsent(Declarations.libraryName(library.name()), library);
        }
        provided = found;
      }
      BuiltinLibrary library = provided.get(name);
      return library == null ? null : Declarations.builtinsOf(library);
    } catch (ServiceConfigurationError | IllegalArgumentException e) {
      throw new EvaluationException(
          "import: a provider of libraries is faulty: " + e.getMessage(), e, e);
    }
  }
}
