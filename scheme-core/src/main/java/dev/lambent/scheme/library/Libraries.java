package dev.lambent.scheme.library;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.reader.SourceReader;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.source.Spelling;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Meter;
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
  private final Map<String, Map<Symbol, Binding>> added = new ConcurrentHashMap<>();

  /**
   * Adds a library of the host's.
   *
   * @param name as in {@code (shop stock)}
   * @param values the Scheme value of each name that it exports
   * @throws SyntaxException if {@code name} is not a library name
   */
  public void provide(String name, Map<Symbol, Object> values) {
    List<Syntax> read =
        SourceReader.readAll(new SourceText("library name", name, null), false, Meter.NONE);
    if (read.size() != 1) {
      throw new SyntaxException(
          "expected one library name such as (shop stock), got " + name, false);
    }
    TopLevel home = new TopLevel(null);
    Map<Symbol, Binding> exports = new LinkedHashMap<>();
    for (Map.Entry<Symbol, Object> entry : values.entrySet()) {
      home.define(entry.getKey(), entry.getValue());
      exports.put(entry.getKey(), home.lookUp(entry.getKey()));
    }
    define(LibraryName.of(read.get(0)), exports);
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
