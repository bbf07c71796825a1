package dev.lambent.scheme.builtins.numbers;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.Comparison;
import dev.lambent.scheme.number.Operands;
import dev.lambent.scheme.value.Meter;

/** Comparison of numbers. A chain checks all its arguments, even after the answer is known. */
final class ComparisonBuiltins {
  private ComparisonBuiltins() {}

  /** Returns whether all the numbers are numerically equal, exact or not. */
  @Builtin("=")
  static boolean equal(Meter meter, Object z, Object... more) {
    boolean holds = true;
    Object previous = Operands.number(z, 1, meter);
    for (int i = 0; i < more.length; previous = more[i++]) {
      holds &= equalTwo(meter, previous, Operands.number(more[i], i + 2, meter));
    }
    return holds;
  }

  @Builtin("=")
  static boolean equalTwo(Meter meter, Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x.longValue() == y.longValue();
    } else if (a instanceof Double x && b instanceof Double y) {
      return x.doubleValue() == y.doubleValue();
    }
    return Comparison.equal(a, b, meter);
  }

  /** Returns whether each real number is less than the next. */
  @Builtin("<")
  static boolean less(Meter meter, Object x, Object... more) {
    return greatestOrder(meter, x, more, 1) < 0;
  }

  @Builtin("<")
  static boolean lessTwo(Meter meter, Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x < y;
    } else if (a instanceof Double x && b instanceof Double y) {
      return x < y;
    }
    return Comparison.order(a, b, meter) < 0;
  }

  /** Returns whether each real number is greater than the next. */
  @Builtin(">")
  static boolean greater(Meter meter, Object x, Object... more) {
    return greatestOrder(meter, x, more, -1) < 0;
  }

  @Builtin(">")
  static boolean greaterTwo(Meter meter, Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x > y;
    } else if (a instanceof Double x && b instanceof Double y) {
      return x > y;
    }
    return Comparison.order(a, b, meter) > 0;
  }

  /** Returns whether each real number is less than or equal to the next. */
  @Builtin("<=")
  static boolean atMost(Meter meter, Object x, Object... more) {
    return greatestOrder(meter, x, more, 1) <= 0;
  }

  @Builtin("<=")
  static boolean atMostTwo(Meter meter, Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x <= y;
    } else if (a instanceof Double x && b instanceof Double y) {
      return x <= y;
    }
    return Comparison.order(a, b, meter) <= 0;
  }

  /** Returns whether each real number is greater than or equal to the next. */
  @Builtin(">=")
  static boolean atLeast(Meter meter, Object x, Object... more) {
    return greatestOrder(meter, x, more, -1) <= 0;
  }

  @Builtin(">=")
  static boolean atLeastTwo(Meter meter, Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x >= y;
    } else if (a instanceof Double x && b instanceof Double y) {
      return x >= y;
    }
    return Comparison.order(a, b, meter) >= 0;
  }

  /**
   * Returns the greatest {@link Comparison#order} between neighbours in a chain, or a NaN if there
   * is one. A {@code direction} of -1 reverses each.
   */
  private static double greatestOrder(Meter meter, Object first, Object[] more, int direction) {
    double greatest = -1;
    Object previous = Operands.real(first, 1, meter);
    for (int i = 0; i < more.length; previous = more[i++]) {
      double order = Comparison.order(previous, Operands.real(more[i], i + 2, meter), meter);
      greatest = Math.max(greatest, direction * order);
    }
    return greatest;
  }

  /** Returns the greatest of the real numbers, which is inexact if any of them is. */
  @Builtin("max")
  static Object max(Meter meter, Object x, Object... more) {
    Object greatest = Operands.real(x, 1, meter);
    for (int i = 0; i < more.length; i++) {
      greatest = maxTwo(meter, greatest, Operands.real(more[i], i + 2, meter));
    }
    return greatest;
  }

  @Builtin("max")
  static Object maxTwo(Meter meter, Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x >= y ? a : b;
    } else if (a instanceof Double x && b instanceof Double y) {
      return Math.max(x, y);
    }
    return Comparison.max(a, b, meter);
  }

  /** Returns the least of the real numbers, which is inexact if any of them is. */
  @Builtin("min")
  static Object min(Meter meter, Object x, Object... more) {
    Object least = Operands.real(x, 1, meter);
    for (int i = 0; i < more.length; i++) {
      least = minTwo(meter, least, Operands.real(more[i], i + 2, meter));
    }
    return least;
  }

  @Builtin("min")
  static Object minTwo(Meter meter, Object a, Object b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x <= y ? a : b;
    } else if (a instanceof Double x && b instanceof Double y) {
      return Math.min(x, y);
    }
    return Comparison.min(a, b, meter);
  }

  /** Returns whether the number {@code z} is zero. */
  @Builtin("zero?")
  static boolean isZero(Meter meter, Object z) {
    if (z instanceof Long n) {
      return n == 0;
    }
    return z instanceof Double x ? x == 0 : Comparison.equal(z, 0L, meter);
  }

  /** Returns whether the real number {@code x} is greater than zero. */
  @Builtin("positive?")
  static boolean isPositive(Meter meter, Object x) {
    return x instanceof Long n ? n > 0 : Comparison.signum(Operands.real(x, 1, meter)) > 0;
  }

  /** Returns whether the real number {@code x} is less than zero. */
  @Builtin("negative?")
  static boolean isNegative(Meter meter, Object x) {
    return x instanceof Long n ? n < 0 : Comparison.signum(Operands.real(x, 1, meter)) < 0;
  }
}
