package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.Special;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The work of special forms that runs as a call, so that it can fail and unwind as any call can.
 */
public abstract class Internal extends Applicable {
  /** Takes a cell and its value. */
  public static final Applicable DEFINE =
      new Internal("define") {
        @Override
        public @Nullable Object call2(Fiber fiber, int depth, Object cell, Object value) {
          ((Cell) cell).define(value);
          return fiber.checked(Special.UNSPECIFIED);
        }
      };

  /** Takes a cell, which must be bound, and its new value. */
  public static final Applicable ASSIGN =
      new Internal("set!") {
        @Override
        public @Nullable Object call2(Fiber fiber, int depth, Object operand, Object value) {
          Cell cell = bound(operand);
          boolean unassumed = cell.isRestless();
          cell.define(value);
          return unassumed ? Special.UNSPECIFIED : fiber.checked(Special.UNSPECIFIED);
        }
      };

  /** Takes a cell, which must be bound. */
  public static final Applicable UNDEFINE =
      new Internal("undef") {
        @Override
        public @Nullable Object call1(Fiber fiber, int depth, Object cell) {
          bound(cell).undefine();
          return fiber.checked(Special.UNSPECIFIED);
        }
      };

  /** Takes a name and the closure of each clause. */
  public static final Applicable CASE_LAMBDA =
      new Internal("case-lambda") {
        @Override
        protected Object callMany(Fiber fiber, int depth, Object[] parts) {
          return new CaseLambda(
              (String) parts[0], Arrays.copyOfRange(parts, 1, parts.length, Closure[].class));
        }
      };

  private final String name;

  private Internal(String name) {
    this.name = name;
  }

  private static Cell bound(Object operand) {
    Cell cell = (Cell) operand;
    if (cell.get() == null) {
      throw cell.unbound(List.of());
    }
    return cell;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  protected Object callMany(Fiber fiber, int depth, Object[] arguments) {
    throw new IllegalArgumentException(name + " was given " + arguments.length + " operands");
  }
}
