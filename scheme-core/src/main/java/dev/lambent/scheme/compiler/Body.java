package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Label;
import dev.lambent.scheme.ir.Operand;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The instructions of one method with the strategy of each call: those of the procedure itself, and
 * between them those of the small procedures that {@link Splicer} put in place of calls.
 */
final class Body {
  final List<Instruction> code = new ArrayList<>();
  final List<@Nullable Strategy> strategies = new ArrayList<>();

  /** The kinds that each slot has held. The procedure's own slots keep their numbers. */
  final List<Integer> slotKinds = new ArrayList<>();

  /** For each instruction, the position in the procedure of the one that it stands for. */
  final List<Integer> origins = new ArrayList<>();

  /** Which instructions are in the method. */
  final BitSet extent = new BitSet();

  /** For each position in the procedure, the first instruction that stands for it. */
  final Label[] starts;

  boolean spliced;

  Body(int length) {
    starts = new Label[length];
    for (int pc = 0; pc < length; pc++) {
      starts[pc] = new Label();
    }
  }

  /**
   * Drops from the extent what cannot be reached from {@code entry}, as splicing may leave behind.
   */
  void keepReachable(int entry) {
    BitSet reached = new BitSet();
    BitSet waiting = new BitSet();
    for (int pc = entry; pc >= 0; pc = waiting.nextSetBit(0)) {
      reached.set(pc);
      waiting.clear(pc);
      for (int next : code.get(pc).successors(pc)) {
        if (extent.get(next) && !reached.get(next)) {
          waiting.set(next);
        }
      }
    }
    extent.and(reached);
  }

  int newSlot(int kinds) {
    slotKinds.add(kinds);
    return slotKinds.size() - 1;
  }

  void add(Instruction instruction, @Nullable Strategy strategy, int origin) {
    code.add(instruction);
    strategies.add(strategy);
    origins.add(origin);
  }

  /** Adds an operation that no call of the source stands for, and returns its result. */
  Operand add(Operation operation, Call site, int origin, int kinds, Operand... arguments) {
    int target = newSlot(kinds);
    add(
        new Call(target, new Operand.Constant(false), arguments, null, site.place()),
        new Strategy.Inline(operation, null),
        origin);
    return new Operand.Slot(target);
  }
}
