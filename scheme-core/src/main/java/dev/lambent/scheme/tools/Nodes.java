package dev.lambent.scheme.tools;

import dev.lambent.scheme.ast.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Lists the nodes of expanded code, for passes that care nothing for its shape. */
final class Nodes {
  private Nodes() {}

  /** Returns {@code root} and all that is below it. */
  static List<Expr> of(Expr root) {
    List<Expr> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      addParts(nodes.get(i), nodes);
    }
    return nodes;
  }

  /** Returns the steps of a top-level {@code begin}, or else the one expression. */
  static List<Expr> stepsOf(Expr form) {
    return form instanceof Expr.Sequence sequence ? sequence.steps() : List.of(form);
  }

  private static void addParts(Expr expr, List<Expr> nodes) {
    if (expr instanceof Expr.SetLocal assignment) {
      nodes.add(assignment.value());
    } else if (expr instanceof Expr.SetGlobal assignment) {
      nodes.add(assignment.value());
    } else if (expr instanceof Expr.Define definition) {
      nodes.add(definition.value());
    } else if (expr instanceof Expr.If choice) {
      Collections.addAll(nodes, choice.test(), choice.then(), choice.otherwise());
    } else if (expr instanceof Expr.Sequence sequence) {
      nodes.addAll(sequence.steps());
    } else if (expr instanceof Expr.Let let) {
      nodes.addAll(let.inits());
      nodes.add(let.body());
    } else if (expr instanceof Expr.Letrec letrec) {
      nodes.addAll(letrec.inits());
      nodes.add(letrec.body());
    } else if (expr instanceof Expr.Lambda lambda) {
      nodes.add(lambda.body());
    } else if (expr instanceof Expr.CaseLambda cases) {
      nodes.addAll(cases.clauses());
    } else if (expr instanceof Expr.Call call) {
      nodes.add(call.operator());
      nodes.addAll(call.operands());
    }
  }
}
