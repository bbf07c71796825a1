package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.runtime.Site;
import org.jspecify.annotations.Nullable;

/**
 * Finds how much of a procedure fits in a method that HotSpot will compile. What is left out is
 * reached by leaving the method, and becomes a method of its own if it turns hot.
 */
final class Fitting {
  /** HotSpot never compiles a longer method. */
  private static final int MAX_BYTES = 8000;

  private static final int MOST_INSTRUCTIONS = 1500;

  /** With fewer, a method would do little but pass its variables on. */
  private static final int FEWEST_INSTRUCTIONS = 16;

  private Fitting() {}

  /**
   * Compiles from {@code start}, or from the entry if that is null. Returns null if nothing fits.
   */
  static @Nullable ClassEmitter compile(Routine routine, @Nullable Point start) {
    if (start == null && routine.lambda.prototype().parameterCount() > Links.MAX_PARAMETERS) {
      return null;
    }
    boolean hotOnly = routine.lambda.code().length > MOST_INSTRUCTIONS;
    for (int budget = MOST_INSTRUCTIONS; budget >= FEWEST_INSTRUCTIONS; hotOnly = true) {
      Plan plan =
          new Plan(
              routine,
              start,
              Extent.choose(routine, start == null ? 0 : start.pc, budget, hotOnly));
      ClassEmitter owner =
          new ClassEmitter(routine, start == null ? CompiledCode.class : Site.class);
      int size = new BodyEmitter(plan, owner).emit(MAX_BYTES);
      if (size < MAX_BYTES) {
        new EntryEmitter(plan, owner).emit();
        return owner;
      } else if (hotOnly) {
        budget = plan.extent.cardinality() * 2 / 3;
      }
    }
    return null;
  }
}
