package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Cell;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The globals that one method takes for constants. If one changes, its routine discards the method.
 */
final class Assumptions {
  private final Routine routine;
  private final Map<Cell, Optional<Object>> values = new HashMap<>();

  Assumptions(Routine routine) {
    this.routine = routine;
  }

  /** Returns a constant in place of a global whose value can be assumed. */
  Operand resolve(Operand operand) {
    if (!(operand instanceof Operand.Global global)
        || !(cellOf(global.cell()) instanceof Cell cell)) {
      return operand;
    }
    Optional<Object> value = values.get(cell);
    if (value == null) {
      value = Optional.ofNullable(cell.assume(routine));
      values.put(cell, value);
    }
    return value.isPresent() ? new Operand.Constant(value.get()) : operand;
  }

  private static @Nullable Object cellOf(Operand operand) {
    return operand instanceof Operand.Constant constant ? constant.value() : null;
  }

  /** Returns the value of an operand if it is known now, or null. */
  @Nullable Object constant(Operand operand) {
    return resolve(operand) instanceof Operand.Constant constant ? constant.value() : null;
  }
}
