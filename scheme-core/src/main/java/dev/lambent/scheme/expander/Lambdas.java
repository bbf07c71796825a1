package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/** The forms that make procedures. */
final class Lambdas {
  private Lambdas() {}

  static Expr.Lambda lambda(Expander expander, Form form, Syntax parameters, List<Syntax> body) {
    Formals formals = new Formals(form, parameters);
    expander.openScope();
    List<Variable> variables = formals.bind(expander, form);
    Expr code = Body.expand(expander, form, body);
    expander.closeScope();
    Variable rest = formals.hasRest ? variables.remove(variables.size() - 1) : null;
    return new Expr.Lambda(null, variables, rest, code, false, form.span);
  }

  /** Expands the procedure of a definition with a header, which is a level of nesting by itself. */
  static Expr procedure(Expander expander, Form definition, Syntax parameters) {
    Effort effort = expander.effort;
    if (effort.mustMove()) {
      return effort.move(() -> procedure(expander, definition, parameters));
    }
    effort.enter(definition.span);
    Expr code = lambda(expander, definition, parameters, definition.operandsFrom(1));
    effort.leave();
    return code;
  }

  /** Expands a procedure that a standard macro makes to jump to. It is treated as a loop is. */
  static Expr block(Expander expander, Form form) {
    Expr.Lambda code = lambda(expander, form, form.operand(0), form.operandsFrom(1));
    return new Expr.Lambda(null, code.required(), code.rest(), code.body(), true, form.span);
  }

  static Expr caseLambda(Expander expander, Form form) {
    List<Expr.Lambda> clauses = new ArrayList<>();
    for (Syntax operand : form.operandsFrom(0)) {
      ListSyntax clause = form.list(operand, "a clause (parameters body ...)", 2);
      clauses.add(lambda(expander, form, clause.items.get(0), clause.itemsFrom(1)));
    }
    return new Expr.CaseLambda(null, clauses);
  }

  /** Gives {@code value} the name of its variable, if it is a procedure that has none. */
  static Expr named(Identifier variable, Expr value) {
    String name = variable.symbol.name();
    if (value instanceof Expr.Lambda lambda && lambda.name() == null && !lambda.loop()) {
      return withName(name, lambda);
    } else if (value instanceof Expr.CaseLambda cases && cases.name() == null) {
      List<Expr.Lambda> clauses = new ArrayList<>();
      for (Expr.Lambda clause : cases.clauses()) {
        clauses.add(withName(name, clause));
      }
      return new Expr.CaseLambda(name, clauses);
    }
    return value;
  }

  private static Expr.Lambda withName(String name, Expr.Lambda lambda) {
    return new Expr.Lambda(
        name, lambda.required(), lambda.rest(), lambda.body(), false, lambda.span());
  }
}
