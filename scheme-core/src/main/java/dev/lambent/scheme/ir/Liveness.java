package dev.lambent.scheme.ir;

import java.util.BitSet;

/**
 * Says which slots a procedure still needs at each position, so that a frame saves no others. Sets
 * are kept for short blocks only, which keeps both time and space small for a huge procedure.
 */
public final class Liveness {
  private static final int LONGEST_BLOCK = 64;

  private final Lambda lambda;
  private final BitSet starts = new BitSet();
  private final BitSet[] atStart;

  public Liveness(Lambda lambda) {
    this.lambda = lambda;
    int length = lambda.code().length;
    atStart = new BitSet[length];
    for (int pc = 0; pc < length; pc++) {
      int[] next = lambda.successors(pc);
      if (next.length != 1
          || next[0] != pc + 1
          || pc % LONGEST_BLOCK == 0
          || lambda.code()[pc] instanceof Instruction.Jump) {
        starts.set(pc + 1);
      }
    }
    starts.set(0);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int pc = starts.previousSetBit(length - 1);
          pc >= 0;
          pc = starts.previousSetBit(pc - 1)) {
        BitSet live = before(pc);
        if (!live.equals(atStart[pc])) {
          atStart[pc] = BitSet.valueOf(live.toLongArray());
          changed = true;
        }
      }
    }
  }

  /** Returns a fresh set of the slots that are live just before the instruction at {@code pc}. */
  public BitSet before(int pc) {
    int last = starts.nextSetBit(pc + 1) - 1;
    BitSet live = new BitSet();
    for (int next : lambda.successors(last)) {
      if (atStart[next] != null) {
        live.or(atStart[next]);
      }
    }
    for (int i = last; i >= pc; i--) {
      Instruction instruction = lambda.code()[i];
      if (instruction instanceof Instruction.Jump jump) {
        for (int slot : jump.slots()) {
          live.clear(slot);
        }
      } else if (instruction.target() != Instruction.NONE) {
        live.clear(instruction.target());
      }
      for (Operand operand : instruction.operands()) {
        int slot = Lambda.slotOf(operand);
        if (slot != Instruction.NONE) {
          live.set(slot);
        }
      }
    }
    return live;
  }
}
