package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayDeque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first pass over a body or a top level. It expands each form just far enough to tell a
 * definition from an expression, so that all the names are known before any value is expanded.
 */
abstract class DefinitionScanner {
  final Expander expander;

  /** The forms that are still to be scanned, the next one first. */
  final ArrayDeque<Syntax> waiting = new ArrayDeque<>(4);

  DefinitionScanner(Expander expander) {
    this.expander = expander;
  }

  abstract void define(Definition definition);

  abstract void defineKeyword(Form form);

  abstract void addExpression(Syntax expression);

  /** Puts {@code forms} in front of those that wait. */
  final void splice(List<Syntax> forms) {
    expander.effort.allocate((long) Long.BYTES * forms.size());
    for (int i = forms.size() - 1; i >= 0; i--) {
      waiting.push(forms.get(i));
    }
  }

  /** Returns what the identifier at the start of a list means. */
  final @Nullable Binding operatorOf(Syntax form) {
    Identifier head = form instanceof ListSyntax list ? list.head() : null;
    return head == null ? null : expander.lookUp(head);
  }

  /** Takes one step with a form whose {@linkplain #operatorOf operator} has been looked up. */
  final void scan(Syntax syntax, @Nullable Binding operator) {
    if (operator instanceof Macro macro) {
      waiting.push(
          expander.rewrite(macro, syntax, (Identifier) ((ListSyntax) syntax).items.get(0)));
    } else if (operator instanceof CoreForm kind) {
      Form form = new Form(kind, (ListSyntax) syntax);
      expander.effort.nodes(1);
      switch (kind) {
        case BEGIN, COND_EXPAND, INCLUDE, INCLUDE_CI ->
            splice(Splices.contents(form, expander.host, expander.effort));
        case DEFINE, DEFINE_VALUES, DEFINE_RECORD_TYPE -> define(Definition.of(form));
        case IMPORT_CLASS -> splice(JavaNames.definitions(form, expander));
        case DEFINE_SYNTAX, DEFINE_MACRO -> defineKeyword(form);
        default -> addExpression(syntax);
      }
    } else {
      addExpression(syntax);
    }
  }
}
