package dev.lambent.scheme.library;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.CoreForm;
import dev.lambent.scheme.expander.Form;
import dev.lambent.scheme.expander.Host;
import dev.lambent.scheme.expander.Splices;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.source.Span;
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

/** A {@code define-library} (R7RS 5.6), with its declarations sorted by kind. */
final class LibraryDefinition {
  private static final String DECLARATION =
      "a declaration: export, import, begin, include, include-ci, include-library-declarations or cond-expand";

  private static final int PART_BYTES = 32;

  private record Export(Identifier inside, Identifier outside) {}

  final LibraryName name;
  final Span span;
  final List<ImportSet> imports = new ArrayList<>();
  final List<Syntax> body = new ArrayList<>();
  private final List<Export> exports = new ArrayList<>();
  private final Form form;

  LibraryDefinition(Form form, Host host, Meter meter) {
    this.form = form;
    span = form.span;
    name = LibraryName.of(form.operand(0));
    ArrayDeque<Syntax> waiting = new ArrayDeque<>(form.operandsFrom(1));
    while (!waiting.isEmpty()) {
      ListSyntax declaration = form.list(waiting.pop(), DECLARATION, 1);
      meter.allocate((long) PART_BYTES * declaration.items.size());
      List<Syntax> more = declare(declaration, host, meter);
      for (int i = more.size() - 1; i >= 0; i--) {
        waiting.push(more.get(i));
      }
    }
  }

  /** Takes in one declaration, and returns the further ones that it stands for. */
  private List<Syntax> declare(ListSyntax declaration, Host host, Meter meter) {
    Identifier head = declaration.head();
    String keyword = head == null ? "" : head.symbol.name();
    switch (keyword) {
      case "export" -> {
        for (Syntax export : declaration.itemsFrom(1)) {
          exports.add(export(export));
        }
      }
      case "import" -> imports.addAll(ImportSet.allOf(new Form(CoreForm.IMPORT, declaration)));
      case "begin", "include", "include-ci" ->
          body.addAll(
              Splices.contents(new Form(CoreForm.named(keyword), declaration), host, meter));
      case "include-library-declarations" -> {
        return Splices.contents(new Form(CoreForm.INCLUDE, declaration), host, meter);
      }
      case "cond-expand" -> {
        return Splices.contents(new Form(CoreForm.COND_EXPAND, declaration), host, meter);
      }
      default -> throw form.expected(DECLARATION, declaration);
    }
    return List.of();
  }

  private Export export(Syntax export) {
    if (export instanceof Identifier same) {
      return new Export(same, same);
    }
    String noun = "an export: a name or (rename inside outside)";
    List<Syntax> parts = form.list(export, noun, 3, 3).items;
    if (!(parts.get(0) instanceof Identifier head && head.symbol.name().equals("rename"))) {
      throw form.expected(noun, export);
    }
    return new Export(
        form.identifier(parts.get(1), "a name"), form.identifier(parts.get(2), "a name"));
  }

  /** Returns what the library exports, once its body has been expanded in {@code topLevel}. */
  Map<Symbol, Binding> exports(TopLevel topLevel) {
    Map<Symbol, Binding> bindings = new LinkedHashMap<>();
    for (Export export : exports) {
      Identifier inside = export.inside;
      Binding binding =
          inside.renaming != null
                  && inside.renaming.alias().topLevelBinding instanceof Binding hidden
              ? hidden
              : topLevel.find(inside.symbol);
      if (binding == null) {
        throw form.error(
            name
                + " exports "
                + inside.brief()
                + ", but neither defines nor imports it"
                + Spelling.suggestion(inside.symbol.name(), topLevel.boundNames()),
            inside);
      }
      Binding earlier = bindings.put(export.outside.symbol, binding);
      if (earlier != null && earlier != binding) {
        throw form.error(name + " exports two things as " + export.outside.brief(), export.outside);
      }
    }
    return bindings;
  }
}
