package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/** The variables of a {@code lambda}, or of a form that receives multiple values. */
final class Formals {
  /** The required variables, then the one for the rest if there is one. */
  final List<Identifier> names = new ArrayList<>();

  final boolean hasRest;

  Formals(Form form, Syntax syntax) {
    Syntax rest = syntax;
    if (syntax instanceof ListSyntax list) {
      for (int i = 0; i < list.items.size(); i++) {
        names.add(form.identifier(list.items.get(i), "a variable"));
      }
      rest = list.tail;
    }
    hasRest = rest != null;
    if (rest != null) {
      names.add(form.identifier(rest, rest == syntax ? "a list of variables" : "a variable"));
    }
  }

  int requiredCount() {
    return hasRest ? names.size() - 1 : names.size();
  }

  boolean accepts(int count) {
    return hasRest ? count >= requiredCount() : count == requiredCount();
  }

  /** Binds the variables in the innermost scope. */
  List<Variable> bind(Expander expander, Form form) {
    List<Variable> variables = new ArrayList<>(names.size());
    for (Identifier name : names) {
      variables.add(expander.bind(form, name));
    }
    return variables;
  }

  /**
   * Returns the code for receiving the values of {@code producer}: first for {@code all}, which
   * holds them together, then for each variable.
   */
  List<Expr> receive(Expander expander, Variable all, Syntax producer) {
    Span span = producer.span;
    List<Expr> inits = new ArrayList<>();
    inits.add(
        expander.callStandard(
            "%check-values",
            span,
            expander.expand(producer),
            new Expr.Constant((long) requiredCount()),
            new Expr.Constant(hasRest)));
    for (long i = 0; i < names.size(); i++) {
      String selector = i < requiredCount() ? "%value-ref" : "%values-tail";
      inits.add(
          expander.callStandard(
              selector, span, new Expr.LocalRef(all, span), new Expr.Constant(i)));
    }
    return inits;
  }
}
