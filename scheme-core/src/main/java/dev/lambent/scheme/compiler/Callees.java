package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Says which procedures can be spliced into their callers: small ones that have no loop, make no
 * real call, and have an effect at most as their last act.
 */
final class Callees {
  private static final int LARGEST_CALLEE = 48;
  private static final int MAX_NESTING = 3;

  private final Assumptions assumptions;
  private final Map<Routine, Strategy[]> planned = new HashMap<>();

  Callees(Assumptions assumptions) {
    this.assumptions = assumptions;
  }

  /** With no profile at all, as when compiling is forced, every call counts as one that is made. */
  static boolean isWarm(Routine caller, int pc) {
    return caller.profile.isBlank() || caller.profile.hasRun(pc);
  }

  Strategy[] strategiesOf(Routine callee) {
    Strategy[] strategies = planned.get(callee);
    if (strategies == null) {
      BitSet all = new BitSet();
      all.set(0, callee.lambda.code().length);
      strategies = new CallPlanner(callee, assumptions).choose(all);
      planned.put(callee, strategies);
    }
    return strategies;
  }

  /**
   * Returns the number of instructions that splicing a call would add, or -1 if it cannot be done.
   */
  int size(@Nullable Strategy strategy, int nesting, boolean mayHaveEffect) {
    if (!(strategy instanceof Strategy.Direct direct)
        || direct.prototype().rest
        || nesting > MAX_NESTING) {
      return -1;
    }
    Routine callee = Routine.of(direct.prototype());
    Instruction[] code = callee.lambda.code();
    int size = code.length;
    for (int pc = 1; pc < code.length && size <= LARGEST_CALLEE; pc++) {
      if (code[pc] instanceof Call call) {
        boolean last = mayHaveEffect && call.isTail();
        Strategy inner = strategiesOf(callee)[pc];
        if (isWarm(callee, pc)
            && !(inner instanceof Strategy.Inline inline
                && (last || !inline.operation().hasEffect()))) {
          int nested = size(inner, nesting + 1, last);
          if (nested < 0) {
            return -1;
          }
          size += nested;
        }
      } else if (code[pc] instanceof Instruction.Tick
          || code[pc] instanceof Instruction.SetBox
          || code[pc] instanceof Instruction.Capture) {
        return -1;
      }
    }
    return size <= LARGEST_CALLEE ? size : -1;
  }
}
