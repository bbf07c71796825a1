package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import java.util.Arrays;

/**
 * Finds, for each instruction, the point from which the interpreter starts again if a guess fails
 * there. That is the last point with no effect since. Many instructions share one, and share the
 * code that saves its slots with the unwinding of the call before it, which keeps methods short.
 */
final class Regions {
  private final Routine routine;

  /** For each position: 2 * pc for the point before pc, and one more for the point after it. */
  private final int[] keys;

  Regions(Plan plan) {
    routine = plan.routine;
    keys = new int[plan.code.length];
    Arrays.fill(keys, -1);
    for (int pc = plan.next(-1); pc >= 0; pc = plan.next(pc)) {
      if (keys[pc] < 0
          || (pc == plan.entry && !(pc > 0 && plan.code[pc - 1] instanceof Instruction.Tick))) {
        keys[pc] = 2 * pc;
      }
      Instruction instruction = plan.code[pc];
      boolean repeatable =
          plan.isPure(pc)
              || instruction instanceof Instruction.Jump
              || instruction instanceof Instruction.Branch;
      for (int next : routine.lambda.successors(pc)) {
        int key = repeatable ? keys[pc] : plan.canUnwind(pc) ? 2 * pc + 1 : 2 * next;
        keys[next] = keys[next] < 0 || keys[next] == key ? key : 2 * next;
      }
    }
  }

  Point restartOf(int pc) {
    int key = keys[pc];
    return key % 2 == 0 ? routine.before(key / 2) : routine.after(key / 2);
  }
}
