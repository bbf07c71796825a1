package dev.lambent.scheme.library;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.source.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The libraries that one interpreter has: the standard ones, and those added since. Thread-safe.
 */
public final class Libraries {
  /**
   * Gives the Scheme value of each export of a host's library, or null if it has no such library.
   */
  public interface Supply {
    /** Is asked before the library path is searched. */
    @Nullable Map<Symbol, Object> registered(String name);

    /** Is asked last of all, so it may take its time. */
    @Nullable Map<Symbol, Object> discovered(String name);
  }

  /** The host's libraries. Each is added when it is first imported. */
  public @Nullable Supply supply;

  private final Map<String, Map<Symbol, Binding>> added = new ConcurrentHashMap<>();

  /** Returns the same libraries, in a collection whose additions do not show here. */
  public Libraries copy() {
    Libraries copy = new Libraries();
    copy.supply = supply;
    copy.added.putAll(added);
    return copy;
  }

  /** Returns whether the host could find a library that is nowhere else, and adds it if so. */
  boolean discover(LibraryName name) {
    return supply != null && provide(name, supply.discovered(name.toString()));
  }

  private boolean provide(LibraryName name, @Nullable Map<Symbol, Object> values) {
    if (values == null) {
      return false;
    }
    TopLevel home = new TopLevel(null);
    Map<Symbol, Binding> exports = new LinkedHashMap<>();
    for (Map.Entry<Symbol, Object> entry : values.entrySet()) {
      home.define(entry.getKey(), entry.getValue());
      exports.put(entry.getKey(), home.lookUp(entry.getKey()));
    }
    defineIfAbsent(name, exports);
    return true;
  }

  /** Adds a library, in place of any other of its name. Those who imported that one keep it. */
  void define(LibraryName name, Map<Symbol, Binding> exports) {
    added.put(name.toString(), exports);
  }

  /** Adds a library from a file, unless another thread has loaded it meanwhile. */
  void defineIfAbsent(LibraryName name, Map<Symbol, Binding> exports) {
    added.putIfAbsent(name.toString(), exports);
  }

  @Nullable Map<Symbol, Binding> exports(LibraryName name) {
    Map<Symbol, Binding> exports = added.get(name.toString());
    if (exports == null && supply != null && provide(name, supply.registered(name.toString()))) {
      return added.get(name.toString());
    }
    return exports != null ? exports : StandardLibrary.INSTANCE.exports(name.toString());
  }

  /** Returns the error for importing a library that is neither here nor in a file. */
  NameException unknown(LibraryName name) {
    List<String> known = new ArrayList<>(added.keySet());
    Collections.sort(known);
    known.addAll(StandardLibrary.INSTANCE.libraryNames());
    // One number is no misspelling of another.
    String hint =
        name.toString().startsWith("(srfi ") ? "" : Spelling.suggestion(name.toString(), known);
    if (hint.isEmpty() && name.file() != null) {
      hint = ": there is no " + name.file() + " on the library path or the class path";
    }
    return name.span.mark(new NameException("unknown library " + name + hint, name.toString()));
  }
}
