package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.runtime.Site;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds how much of a procedure fits in a method that HotSpot compiles well. What is left out is
 * reached by leaving the method, and becomes a method of its own if it turns hot.
 */
final class Fitting {
  /** HotSpot never compiles a method of 8,000 bytes, and C1 gives up on some that are shorter. */
  private static final int MAX_BYTES = 6000;

  private static final int MOST_INSTRUCTIONS = 800;

  /** With fewer, a method would do little but pass its variables on. */
  private static final int FEWEST_INSTRUCTIONS = 16;

  private Fitting() {}

  /**
   * Compiles from {@code start}, or from the entry if that is null. Returns null if nothing fits.
   */
  static @Nullable ClassEmitter compile(Routine routine, @Nullable Point start) {
    if (start == null
        && routine.lambda.prototype().parameterCount() > CompiledCode.MAX_PARAMETERS) {
      return null;
    }
    boolean hotOnly = routine.lambda.code().length > MOST_INSTRUCTIONS;
    boolean splice = true;
    for (int budget = MOST_INSTRUCTIONS; budget >= FEWEST_INSTRUCTIONS; hotOnly = true) {
      BitSet chosen = Extent.choose(routine, start == null ? 0 : start.pc, budget, hotOnly);
      Plan plan = new Plan(routine, start, chosen, splice);
      ClassEmitter owner =
          new ClassEmitter(routine, start == null ? CompiledCode.class : Site.class);
      if (new BodyEmitter(plan, owner).emit(MAX_BYTES) < MAX_BYTES) {
        if (start == null) {
          new EntryEmitter(plan, owner).emit();
        }
        if (plan.body.spliced) {
          routine.noteSplicing();
        }
        return owner;
      } else if (hotOnly && plan.body.spliced) {
        splice = false;
      } else if (hotOnly) {
        budget = chosen.cardinality() * 3 / 5;
      }
    }
    return null;
  }
}
