package dev.lambent.scheme.tools;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.Global;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Lambda;
import dev.lambent.scheme.library.LibraryIndex;
import dev.lambent.scheme.library.StandardLibrary;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.value.Printer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Describes names: the standard ones from the reference, and a script's own from their values. */
public final class Manual {
  /** One meaning of a name. With no libraries, it is the script's or the host's own. */
  public record Page(
      String name, String usage, String description, List<String> libraries, boolean bound) {}

  private final TopLevel topLevel;
  private final LibraryIndex reference = new LibraryIndex("reference.tsv");

  /** For each exported name, the standard names that it may mean, with the libraries of each. */
  private final Map<String, Map<String, List<String>>> exports = new HashMap<>();

  public Manual(TopLevel topLevel) {
    this.topLevel = topLevel;
    LibraryIndex index = new LibraryIndex("index.tsv");
    for (String key : index.keys("'")) {
      librariesOf(key.substring(1), Objects.requireNonNull(index.find(key))[0]);
    }
    for (String library : index.keys("(")) {
      for (String export : Objects.requireNonNull(index.find(library))) {
        int space = export.indexOf(' ');
        librariesOf(space < 0 ? export : export.substring(0, space), export.substring(space + 1))
            .add(library);
      }
    }
  }

  private List<String> librariesOf(String name, String standardName) {
    return exports
        .computeIfAbsent(name, unused -> new TreeMap<>())
        .computeIfAbsent(standardName, unused -> new ArrayList<>());
  }

  /** Returns the pages of the names that contain {@code part}, by name, the bound one first. */
  public List<Page> search(String part) {
    Set<String> names = new TreeSet<>(exports.keySet());
    topLevel.boundNames().forEach(names::add);
    return names.stream()
        .filter(name -> name.contains(part))
        .flatMap(name -> pagesOf(name).stream())
        .toList();
  }

  private List<Page> pagesOf(String name) {
    Binding meaning = topLevel.find(Symbol.of(name));
    List<Page> pages = new ArrayList<>();
    boolean standard = false;
    for (Map.Entry<String, List<String>> export : exports.getOrDefault(name, Map.of()).entrySet()) {
      String standardName = export.getKey();
      boolean bound =
          meaning != null && meaning == StandardLibrary.INSTANCE.find(Symbol.of(standardName));
      standard |= bound;
      String[] row = reference.find(standardName);
      String usage = row == null ? name : row[0].replace(standardName, name);
      Page page = new Page(name, usage, row == null ? "" : row[1], export.getValue(), bound);
      pages.add(bound ? 0 : pages.size(), page);
    }
    Page own = standard ? null : ownPage(name);
    if (own != null) {
      pages.add(0, own);
    }
    return pages;
  }

  private @Nullable Page ownPage(String name) {
    if (!(topLevel.lookUp(Symbol.of(name)) instanceof Global global)) {
      return new Page(name, "(" + name + " ...)", "A macro.", List.of(), true);
    }
    Object value = global.cell.get();
    if (value == null) {
      return null;
    } else if (TracedProcedure.unwrap(value) instanceof Closure closure && closure.home() != null) {
      return procedurePage(name, closure.prototype);
    } else if (value instanceof Applicable) {
      return new Page(name, "(" + name + " ...)", "A procedure.", List.of(), true);
    }
    return new Page(name, name, "A variable: " + Printer.brief(value), List.of(), true);
  }

  private static Page procedurePage(String name, Prototype prototype) {
    Lambda code = Routine.of(prototype).lambda;
    StringJoiner usage = new StringJoiner(" ", "(", ")").add(name);
    for (int i = 0; i < prototype.parameterCount(); i++) {
      usage.add((i < prototype.required ? "" : ". ") + code.names().get(i));
    }
    String origin =
        code.code()[0] instanceof Instruction.Tick entry && entry.place().span().isKnown()
            ? ", defined at " + entry.place().span().location()
            : "";
    return new Page(name, usage.toString(), "A procedure" + origin + ".", List.of(), true);
  }
}
