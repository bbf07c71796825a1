package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * The body of a {@code lambda} or a binding form, which is a {@code letrec*}. Expressions may come
 * between its definitions; each becomes the value of a variable that nothing reads.
 */
final class Body extends DefinitionScanner {
  /** A definition, with the expressions that come before it. */
  private record Step(List<Syntax> before, Definition definition) {}

  private final List<Step> steps = new ArrayList<>();
  private final List<Variable> variables = new ArrayList<>();

  /** The expressions since the last definition. */
  private List<Syntax> expressions = new ArrayList<>();

  private Body(Expander expander) {
    super(expander);
  }

  static Expr expand(Expander expander, Form owner, List<Syntax> forms) {
    expander.openScope();
    Body body = new Body(expander);
    body.splice(forms);
    while (!body.waiting.isEmpty()) {
      Syntax form = body.waiting.pop();
      body.scan(form, body.operatorOf(form));
    }
    if (body.expressions.isEmpty()) {
      throw owner.error("the body must end in an expression", forms.get(forms.size() - 1));
    }
    Expr code = body.code();
    expander.closeScope();
    return code;
  }

  @Override
  void define(Definition definition) {
    if (!expressions.isEmpty()) {
      variables.add(new Variable("effect"));
    }
    if (definition.common != null) {
      variables.add(definition.common);
    }
    for (Identifier name : definition.names) {
      variables.add(expander.bind(definition.form, name));
    }
    steps.add(new Step(expressions, definition));
    expressions = new ArrayList<>();
  }

  @Override
  void defineKeyword(Form form) {
    expander.bind(form, Transformers.nameIn(form), Transformers.definedBy(expander, form));
  }

  @Override
  void addExpression(Syntax expression) {
    expressions.add(expression);
  }

  private Expr code() {
    List<Expr> inits = new ArrayList<>(variables.size());
    for (Step step : steps) {
      if (!step.before.isEmpty()) {
        inits.add(expander.sequence(step.before));
      }
      inits.addAll(step.definition.inits(expander));
    }
    Expr result = expander.sequence(expressions);
    return variables.isEmpty() ? result : new Expr.Letrec(variables, inits, result);
  }
}
