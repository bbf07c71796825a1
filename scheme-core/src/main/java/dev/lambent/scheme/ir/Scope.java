package dev.lambent.scheme.ir;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.runtime.Prototype;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the passes know about one lambda expression. */
final class Scope {
  final Expr.Lambda lambda;
  final @Nullable Scope outer;

  /** The variable that it is bound to, if any. */
  @Nullable Local variable;

  /** The number of expressions in it, with those of the lambdas merged into it. */
  int size;

  /** Whether its closures need any variable. If not, one constant closure serves for all. */
  boolean open;

  /**
   * The one continuation that all its calls have, if it is merged into its caller as a block that
   * is jumped to; else null.
   */
  @Nullable Object continuation;

  /** Where a merged lambda starts and takes its arguments, once it has been emitted. */
  @Nullable Label label;

  int[] parameterSlots = {};

  @Nullable Prototype prototype;

  private @Nullable Set<Local> free;

  Scope(Expr.Lambda lambda, @Nullable Scope outer) {
    this.lambda = lambda;
    this.outer = outer;
  }

  boolean isMerged() {
    return continuation != null;
  }

  /** Notes a free variable, and returns whether it is new. */
  boolean addFree(Local local) {
    if (free == null) {
      free = new HashSet<>();
    }
    return free.add(local);
  }
}
