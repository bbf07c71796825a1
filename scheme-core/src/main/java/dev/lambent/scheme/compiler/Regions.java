package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.ir.Instruction;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds, for each instruction, the point from which the interpreter starts again if a guess fails
 * there. That is the last point with no effect since. Many instructions share one, and share the
 * code that saves its slots with the unwinding of the call before it, which keeps methods short.
 */
final class Regions {
  private final Plan plan;

  /** For each position: 2 * pc for the point before pc, and one more for the point after it. */
  private final int[] keys;

  /**
   * The positions that may be reached with steps of spliced procedures counted since their point.
   */
  private final BitSet counted = new BitSet();

  Regions(Plan plan) {
    this.plan = plan;
    keys = new int[plan.code.length];
    Arrays.fill(keys, -1);
    for (int pc = plan.next(-1); pc >= 0; pc = plan.next(pc)) {
      boolean entered =
          pc == plan.entry && !(pc > 0 && plan.code[pc - 1] instanceof Instruction.Tick);
      // A spliced procedure has no points. After its effect nothing can fail until it has ended.
      if (keys[pc] < 0
          || entered
          || (plan.isStart(pc) && !plan.isStart(keys[pc] / 2) && keys[pc] % 2 == 0)) {
        keys[pc] = 2 * pc;
      }
      Instruction instruction = plan.code[pc];
      boolean repeatable =
          plan.isPure(pc)
              || instruction instanceof Instruction.Jump
              || instruction instanceof Instruction.Branch;
      boolean counts =
          plan.strategy(pc) instanceof Strategy.Inline inline
              && inline.operation() instanceof Spliced.Step;
      for (int next : instruction.successors(pc)) {
        int key = repeatable ? keys[pc] : plan.canUnwind(pc) ? 2 * pc + 1 : 2 * next;
        keys[next] = keys[next] < 0 || keys[next] == key ? key : 2 * next;
        if (counts || (counted.get(pc) && !startsAt(pc) && !plan.canUnwind(pc))) {
          counted.set(next);
        }
      }
    }
  }

  /**
   * Returns whether the point just before {@code pc} is the one that its guesses start again from.
   */
  boolean startsAt(int pc) {
    return keys[pc] == 2 * pc && plan.isStart(pc);
  }

  /** Returns whether the count of spliced steps may be other than zero at {@code pc}. */
  boolean hasCounted(int pc) {
    return counted.get(pc)
        || (plan.body.spliced
            && pc > 0
            && (plan.code[pc] instanceof Instruction.Tick || pc == plan.entry));
  }

  boolean isSame(int pc, int other) {
    return keys[pc] == keys[other];
  }

  Point restartOf(int pc) {
    int key = keys[pc];
    int origin = plan.origin(key / 2);
    return key % 2 == 0 ? plan.routine.before(origin) : plan.routine.after(origin);
  }
}
