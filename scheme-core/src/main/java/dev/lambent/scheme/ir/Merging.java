package dev.lambent.scheme.ir;

import java.util.List;
import java.util.Objects;

/**
 * Chooses the local procedures that need no closure and no call. If every call of one has the same
 * continuation, its own tail calls aside, it becomes a block of its caller that is jumped to. That
 * turns named {@code let} and {@code do} into loops, however they are nested.
 */
final class Merging {
  /**
   * A larger procedure is left apart unless it is a loop, so that methods stay small enough for
   * HotSpot.
   */
  private static final int LARGEST = 120;

  /** One round settles nested loops. The others catch procedures that call each other. */
  private static final int ROUNDS = 3;

  private Merging() {}

  /** Takes every variable of a top-level form, outermost first. */
  static void choose(List<Local> locals) {
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = locals.size() - 1; i >= 0; i--) {
        Local local = locals.get(i);
        Scope function = local.knownFunction();
        if (function != null && !local.escapes && !function.isMerged()) {
          consider(function, local.continuations);
        }
      }
    }
  }

  private static void consider(Scope function, List<Object> continuations) {
    if (function.size > LARGEST && !function.lambda.loop()) {
      return;
    }
    Object only = null;
    for (Object continuation : continuations) {
      Object resolved = resolve(continuation);
      if (resolved != function) {
        if (only != null && only != resolved) {
          return;
        }
        only = resolved;
      }
    }
    function.continuation = only;
    if (only != null && function.outer != null) {
      function.outer.size += function.size;
    }
  }

  /** A tail call in a merged procedure has the continuation of that procedure's calls. */
  private static Object resolve(Object continuation) {
    Object end = continuation;
    while (end instanceof Scope scope && scope.continuation != null) {
      end = scope.continuation;
    }
    for (Object step = continuation; step != end; ) {
      Scope scope = (Scope) step;
      step = Objects.requireNonNull(scope.continuation);
      scope.continuation = end;
    }
    return end;
  }
}
