package dev.lambent.scheme.library;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.Form;
import dev.lambent.scheme.source.Spelling;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Meter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One operand of {@code import} (R7RS 5.2): a library, and the changes to its names. */
final class ImportSet {
  private static final Set<String> MODIFIERS = Set.of("only", "except", "prefix", "rename");

  final LibraryName library;
  private final Form form;

  /** Innermost first. */
  private final ArrayDeque<ListSyntax> modifiers = new ArrayDeque<>();

  private ImportSet(Form form, Syntax set) {
    this.form = form;
    while (set instanceof ListSyntax list
        && list.items.size() > 1
        && list.items.get(0) instanceof Identifier head
        && MODIFIERS.contains(head.symbol.name())
        && list.items.get(1) instanceof ListSyntax inner) {
      modifiers.push(form.list(list, "an import set", 2));
      set = inner;
    }
    library = LibraryName.of(set);
  }

  static List<ImportSet> allOf(Form declaration) {
    List<ImportSet> sets = new ArrayList<>();
    for (Syntax set : declaration.operandsFrom(0)) {
      sets.add(new ImportSet(declaration, set));
    }
    return sets;
  }

  /** Returns the names to import, given all that the library exports. */
  Map<Symbol, Binding> select(Map<Symbol, Binding> exports, Meter meter) {
    Map<Symbol, Binding> names = exports;
    for (ListSyntax modifier : modifiers) {
      meter.work(names.size());
      names =
          switch (((Identifier) modifier.items.get(0)).symbol.name()) {
            case "only" -> only(names, modifier);
            case "except" -> except(names, modifier);
            case "prefix" -> prefix(names, modifier, meter);
            default -> rename(names, modifier);
          };
    }
    return names;
  }

  private Map<Symbol, Binding> only(Map<Symbol, Binding> names, ListSyntax modifier) {
    Map<Symbol, Binding> kept = new LinkedHashMap<>();
    for (Syntax name : modifier.itemsFrom(2)) {
      kept.put(symbol(name), bindingOf(name, names, modifier));
    }
    return kept;
  }

  private Map<Symbol, Binding> except(Map<Symbol, Binding> names, ListSyntax modifier) {
    Map<Symbol, Binding> kept = new LinkedHashMap<>(names);
    for (Syntax name : modifier.itemsFrom(2)) {
      kept.remove(symbol(name), bindingOf(name, names, modifier));
    }
    return kept;
  }

  private Map<Symbol, Binding> prefix(
      Map<Symbol, Binding> names, ListSyntax modifier, Meter meter) {
    String prefix =
        symbol(form.list(modifier, "(prefix import-set identifier)", 3, 3).items.get(2)).name();
    Map<Symbol, Binding> prefixed = new LinkedHashMap<>();
    for (Map.Entry<Symbol, Binding> entry : names.entrySet()) {
      String name = prefix + entry.getKey().name();
      meter.allocate(name.length());
      prefixed.put(Symbol.of(name), entry.getValue());
    }
    return prefixed;
  }

  /** Renames all at once, so that two names can be swapped. */
  private Map<Symbol, Binding> rename(Map<Symbol, Binding> names, ListSyntax modifier) {
    Map<Symbol, Binding> kept = new LinkedHashMap<>(names);
    Map<Symbol, Binding> renamed = new LinkedHashMap<>();
    for (Syntax renaming : modifier.itemsFrom(2)) {
      List<Syntax> pair = form.list(renaming, "a renaming (old new)", 2, 2).items;
      renamed.put(symbol(pair.get(1)), bindingOf(pair.get(0), names, modifier));
      kept.remove(symbol(pair.get(0)));
    }
    kept.putAll(renamed);
    return kept;
  }

  private Symbol symbol(Syntax name) {
    return form.identifier(name, "an identifier").symbol;
  }

  private Binding bindingOf(Syntax name, Map<Symbol, Binding> names, ListSyntax modifier) {
    Binding binding = names.get(symbol(name));
    if (binding == null) {
      List<String> candidates = new ArrayList<>();
      for (Symbol candidate : names.keySet()) {
        candidates.add(candidate.name());
      }
      throw form.error(
          modifier.items.get(1).brief()
              + " does not export "
              + name.brief()
              + Spelling.suggestion(symbol(name).name(), candidates),
          name);
    }
    return binding;
  }
}
