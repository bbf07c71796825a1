package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Everything that is decided about one method before any of it is written. A position here is one
 * in the {@link Body}; {@link #origin} gives the position in the procedure.
 */
final class Plan {
  final Routine routine;
  final Body body;
  final Instruction[] code;

  /** Where the method starts, or null for the entry of the procedure. */
  final @Nullable Point start;

  final int entry;
  final BitSet extent;
  final Representations reps;
  final Regions regions;
  final Deferral deferral;
  final Signature signature;

  private final Assumptions assumptions;

  Plan(Routine routine, @Nullable Point start, BitSet chosen, boolean splice) {
    this.routine = routine;
    this.start = start;
    assumptions = new Assumptions(routine);
    body = Splicer.build(routine, chosen, assumptions, splice);
    code = body.code.toArray(new Instruction[0]);
    extent = body.extent;
    entry = start == null ? 0 : body.starts[start.pc].pc();
    body.keepReachable(entry);
    reps = new Representations(this);
    regions = new Regions(this);
    deferral = new Deferral(this);
    signature = Signature.ofBody(this);
  }

  /** Returns the position of the next instruction in the method after {@code pc}, or -1. */
  int next(int pc) {
    return extent.nextSetBit(pc + 1);
  }

  int origin(int pc) {
    return body.origins.get(pc);
  }

  /** Returns whether {@code pc} is where an instruction of the procedure itself begins. */
  boolean isStart(int pc) {
    return body.starts[origin(pc)].pc() == pc;
  }

  @Nullable Strategy strategy(int pc) {
    return body.strategies.get(pc);
  }

  Operand resolve(Operand operand) {
    return assumptions.resolve(operand);
  }

  @Nullable Object constant(Operand operand) {
    return assumptions.constant(operand);
  }

  /** Returns whether the instruction at {@code pc} calls this very method. */
  boolean isSelfCall(int pc) {
    return start == null
        && strategy(pc) instanceof Strategy.Direct direct
        && direct.prototype() == routine.lambda.prototype();
  }

  /** Returns whether an instruction goes on to the next, and could be done again unnoticed. */
  boolean isPure(int pc) {
    Instruction instruction = code[pc];
    if (instruction instanceof Call call) {
      return !call.isTail()
          && strategy(pc) instanceof Strategy.Inline inline
          && !inline.operation().hasEffect();
    }
    return instruction.target() != Instruction.NONE || instruction instanceof Instruction.Capture;
  }

  boolean canUnwind(int pc) {
    Strategy strategy = strategy(pc);
    return code[pc] instanceof Instruction.Tick
        || strategy instanceof Strategy.Direct
        || strategy instanceof Strategy.General
        || strategy instanceof Strategy.Linked
        || (strategy instanceof Strategy.Entry builtin && builtin.canUnwind());
  }
}
