package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Lambda;
import java.util.BitSet;

/** Chooses the instructions that go into one method. */
final class Extent {
  private Extent() {}

  /**
   * Returns up to {@code budget} instructions that can be reached from {@code entry}, earliest
   * first. With {@code hotOnly}, a branch that has only gone one way is followed only that way.
   */
  static BitSet choose(Routine routine, int entry, int budget, boolean hotOnly) {
    Lambda lambda = routine.lambda;
    BitSet chosen = new BitSet();
    BitSet waiting = new BitSet();
    waiting.set(entry);
    for (int pc = entry, count = 0;
        pc >= 0 && count < budget;
        pc = waiting.nextSetBit(0), count++) {
      waiting.clear(pc);
      chosen.set(pc);
      int[] next = lambda.successors(pc);
      for (int i = 0; i < next.length; i++) {
        boolean cold =
            next.length == 2
                && !routine.profile.hasTaken(pc, i == 0)
                && routine.profile.hasTaken(pc, i != 0);
        if (!chosen.get(next[i]) && !(hotOnly && cold)) {
          waiting.set(next[i]);
        }
      }
    }
    return chosen;
  }
}
