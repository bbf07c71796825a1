package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Cell;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything that is decided about one method before any of it is written. */
final class Plan {
  final Routine routine;
  final Instruction[] code;

  /** Where the method starts, or null for the entry of the procedure. */
  final @Nullable Point start;

  final int entry;
  final BitSet extent;
  final Representations reps;
  final Regions regions;
  final Deferral deferral;

  private final Map<Cell, Optional<Object>> assumed = new HashMap<>();
  private final Strategy[] strategies;

  Plan(Routine routine, @Nullable Point start, BitSet extent) {
    this.routine = routine;
    this.start = start;
    this.extent = extent;
    code = routine.lambda.code();
    entry = start == null ? 0 : start.pc;
    strategies = new CallPlanner(this).choose();
    reps = new Representations(this);
    regions = new Regions(this);
    deferral = new Deferral(this);
  }

  /** Returns the position of the next instruction in the method after {@code pc}, or -1. */
  int next(int pc) {
    return extent.nextSetBit(pc + 1);
  }

  Strategy strategy(int pc) {
    return strategies[pc];
  }

  /** Returns a constant in place of a global whose value can be assumed. */
  Operand resolve(Operand operand) {
    if (operand instanceof Operand.Global global
        && global.cell() instanceof Operand.Constant constant) {
      Cell cell = (Cell) constant.value();
      Optional<Object> value = assumed.get(cell);
      if (value == null) {
        value = Optional.ofNullable(cell.assume(routine));
        assumed.put(cell, value);
      }
      return value.isPresent() ? new Operand.Constant(value.get()) : operand;
    }
    return operand;
  }

  /** Returns the value of an operand if it is known now, or null. */
  @Nullable Object constant(Operand operand) {
    return resolve(operand) instanceof Operand.Constant constant ? constant.value() : null;
  }

  /** Returns whether the instruction at {@code pc} calls this very method. */
  boolean isSelfCall(int pc) {
    return start == null
        && strategies[pc] instanceof Strategy.Direct direct
        && direct.prototype() == routine.lambda.prototype();
  }

  /** Returns whether an instruction goes on to the next, and could be done again unnoticed. */
  boolean isPure(int pc) {
    Instruction instruction = code[pc];
    if (instruction instanceof Call call) {
      return !call.isTail()
          && strategies[pc] instanceof Strategy.Inline inline
          && !inline.operation().hasEffect();
    }
    return instruction.target() != Instruction.NONE || instruction instanceof Instruction.Capture;
  }

  boolean canUnwind(int pc) {
    Strategy strategy = strategies[pc];
    return code[pc] instanceof Instruction.Tick
        || strategy instanceof Strategy.Direct
        || strategy instanceof Strategy.General
        || (strategy instanceof Strategy.Entry builtin && builtin.canUnwind());
  }
}
