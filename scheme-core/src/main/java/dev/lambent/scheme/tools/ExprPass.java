package dev.lambent.scheme.tools;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Nesting;
import java.util.ArrayList;
import java.util.List;

/** A recursive pass over expanded code, however deeply that is nested. Good for one form. */
abstract class ExprPass<T> {
  private final Nesting nesting = new Nesting();

  /** Handles one node, and calls {@link #walk} for its parts. */
  abstract T visit(Expr expr);

  final T run(Expr form) {
    try (nesting) {
      return walk(form);
    }
  }

  final T walk(Expr expr) {
    if (nesting.mustMove()) {
      return nesting.move(() -> visit(expr));
    }
    nesting.enter();
    T result = visit(expr);
    nesting.leave();
    return result;
  }

  final List<T> walkAll(List<? extends Expr> exprs) {
    List<T> results = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      results.add(walk(expr));
    }
    return results;
  }
}
