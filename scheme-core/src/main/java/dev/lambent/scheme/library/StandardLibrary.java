package dev.lambent.scheme.library;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.CoreForm;
import dev.lambent.scheme.expander.Environment;
import dev.lambent.scheme.expander.Global;
import dev.lambent.scheme.memory.Exempt;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Primitive;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The one namespace of all standard names, and the libraries that export them. Thread-safe.
 *
 * <p>A name gets its binding when code mentions it, and its value when that is first read. No lock
 * is held meanwhile, because one definition may need another, perhaps on the expander's other
 * thread. Threads that race each do the work, and all take the result that was published first.
 */
public final class StandardLibrary implements Environment, Exempt {
  public static final StandardLibrary INSTANCE = new StandardLibrary();

  /** The names that a script sees with no import. */
  public final Environment defaults = new Defaults();

  private final LibraryIndex index = new LibraryIndex("index.tsv");
  private final Map<Symbol, Binding> bindings = new ConcurrentHashMap<>();
  private final Map<String, Map<Symbol, Binding>> libraries = new ConcurrentHashMap<>();

  /** The definitions in Scheme, by file and offset. All the names of a record type share one. */
  private final Map<String, StandardSource> sources = new ConcurrentHashMap<>();

  private StandardLibrary() {}

  @Override
  public @Nullable Binding find(Symbol name) {
    Binding known = bindings.get(name);
    String[] row =
        known != null || name.name().startsWith("'") || name.name().startsWith("(")
            ? null
            : index.find(name.name());
    if (row == null) {
      return known;
    }
    Binding binding =
        switch (row[0]) {
          case "form" -> CoreForm.named(name.name());
          case "macro" -> source(row).macro();
          default -> new Global(new StandardCell(name, row));
        };
    return firstOf(bindings, name, binding);
  }

  private StandardSource source(String[] row) {
    return firstOf(
        sources, row[1] + ":" + row[2], new StandardSource(row[1], Integer.parseInt(row[2])));
  }

  private static <K, V> V firstOf(Map<K, V> published, K key, V value) {
    V earlier = published.putIfAbsent(key, value);
    return earlier != null ? earlier : value;
  }

  boolean hasLibrary(String name) {
    return index.find(name) != null;
  }

  /** Returns the names of the libraries, as in {@code (scheme base)}. */
  public List<String> libraryNames() {
    return index.keys("(");
  }

  /** Returns what a library exports, or null if there is none of this name. */
  public @Nullable Map<Symbol, Binding> exports(String library) {
    Map<Symbol, Binding> known = libraries.get(library);
    String[] row = known != null ? null : index.find(library);
    if (row == null) {
      return known;
    }
    Map<Symbol, Binding> exports = new LinkedHashMap<>();
    for (String export : row) {
      int space = export.indexOf(' ');
      Binding binding = find(Symbol.of(export.substring(space + 1)));
      if (binding != null) {
        exports.put(Symbol.of(space < 0 ? export : export.substring(0, space)), binding);
      }
    }
    return firstOf(libraries, library, Collections.unmodifiableMap(exports));
  }

  @Override
  public Iterable<String> boundNames() {
    return defaults.boundNames();
  }

  private final class Defaults implements Environment, Exempt {
    private final Map<Symbol, Binding> found = new ConcurrentHashMap<>();

    @Override
    public @Nullable Binding find(Symbol name) {
      Binding known = found.get(name);
      String[] row = known != null ? null : index.find("'" + name.name());
      Binding binding = row == null ? null : StandardLibrary.this.find(Symbol.of(row[0]));
      return binding == null ? known : firstOf(found, name, binding);
    }

    @Override
    public Iterable<String> boundNames() {
      List<String> names = new ArrayList<>();
      for (String key : index.keys("'")) {
        names.add(key.substring(1));
      }
      return names;
    }
  }

  private final class StandardCell extends Cell implements Exempt {
    private final String[] row;
    private volatile @Nullable Object made;

    StandardCell(Symbol name, String[] row) {
      super(name, StandardLibrary.this);
      this.row = row;
    }

    @Override
    public boolean isFixed() {
      return true;
    }

    @Override
    protected Object find() {
      Object value = made;
      return value != null
          ? value
          : publish(
              row[0].equals("builtin") ? builtin() : StandardLibrary.this.source(row).value(name));
    }

    private synchronized Object publish(Object value) {
      Object first = made;
      if (first != null) {
        return first;
      }
      made = value;
      return value;
    }

    private Object builtin() {
      try {
        return Class.forName("dev.lambent.scheme.builtins." + row[1])
            .getConstructor(Primitive.Entry.class)
            .newInstance(
                new Primitive.Entry(
                    name.name(),
                    Integer.parseInt(row[2]),
                    Integer.parseInt(row[3]),
                    Integer.parseInt(row[4])));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Lambent's jar lacks the builtin " + name, e);
      }
    }
  }
}
