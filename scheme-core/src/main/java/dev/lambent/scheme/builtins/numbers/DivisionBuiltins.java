package dev.lambent.scheme.builtins.numbers;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.Exactness;
import dev.lambent.scheme.number.IntegerDivision;
import dev.lambent.scheme.number.Operands;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Values;

/**
 * Division of integers, which may be inexact. Two longs are divided in line if the divisor is
 * positive, which rules out both a zero and an overflow.
 */
final class DivisionBuiltins {
  private DivisionBuiltins() {}

  /** Returns two values: the quotient of two integers, rounded down, and the remainder. */
  @Builtin("floor/")
  static Object floorDivide(Meter meter, Object dividend, Object divisor) {
    return Values.of(IntegerDivision.floored(dividend, divisor, meter));
  }

  /** Returns the quotient of two integers, rounded down. */
  @Builtin("floor-quotient")
  static Object floorQuotient(Meter meter, Object dividend, Object divisor) {
    if (dividend instanceof Long x && divisor instanceof Long y && y > 0) {
      return Math.floorDiv(x, y);
    }
    return IntegerDivision.floored(dividend, divisor, meter)[0];
  }

  /** Returns the remainder of two integers that has the sign of {@code divisor}. */
  @Builtin("floor-remainder")
  static Object floorRemainder(Meter meter, Object dividend, Object divisor) {
    return modulo(meter, dividend, divisor);
  }

  /** Returns two values: the quotient of two integers, rounded toward zero, and the remainder. */
  @Builtin("truncate/")
  static Object truncateDivide(Meter meter, Object dividend, Object divisor) {
    return Values.of(IntegerDivision.truncated(dividend, divisor, meter));
  }

  /** Returns the quotient of two integers, rounded toward zero. */
  @Builtin("truncate-quotient")
  static Object truncateQuotient(Meter meter, Object dividend, Object divisor) {
    return quotient(meter, dividend, divisor);
  }

  /** Returns the remainder of two integers that has the sign of {@code dividend}. */
  @Builtin("truncate-remainder")
  static Object truncateRemainder(Meter meter, Object dividend, Object divisor) {
    return remainder(meter, dividend, divisor);
  }

  /** The same as {@code truncate-quotient}. */
  @Builtin("quotient")
  static Object quotient(Meter meter, Object dividend, Object divisor) {
    if (dividend instanceof Long x && divisor instanceof Long y && y > 0) {
      return x / y;
    }
    return IntegerDivision.truncated(dividend, divisor, meter)[0];
  }

  /** The same as {@code truncate-remainder}. */
  @Builtin("remainder")
  static Object remainder(Meter meter, Object dividend, Object divisor) {
    if (dividend instanceof Long x && divisor instanceof Long y && y > 0) {
      return x % y;
    }
    return IntegerDivision.truncated(dividend, divisor, meter)[1];
  }

  /** The same as {@code floor-remainder}. */
  @Builtin("modulo")
  static Object modulo(Meter meter, Object dividend, Object divisor) {
    if (dividend instanceof Long x && divisor instanceof Long y && y > 0) {
      return Math.floorMod(x, y);
    }
    return IntegerDivision.floored(dividend, divisor, meter)[1];
  }

  /** Returns the greatest common divisor of the integers, or 0 if there are none. */
  @Builtin("gcd")
  static Object gcd(Meter meter, Object... integers) {
    Object gcd = 0L;
    for (int i = 0; i < integers.length; i++) {
      gcd = IntegerDivision.gcd(gcd, Operands.integer(integers[i], i + 1, meter), meter);
    }
    return gcd;
  }

  @Builtin("gcd")
  static Object gcdTwo(Meter meter, Object a, Object b) {
    return IntegerDivision.gcd(a, b, meter);
  }

  /** Returns the least common multiple of the integers, or 1 if there are none. */
  @Builtin("lcm")
  static Object lcm(Meter meter, Object... integers) {
    Object lcm = 1L;
    boolean inexact = false;
    for (int i = 0; i < integers.length; i++) {
      Object integer = Operands.integer(integers[i], i + 1, meter);
      inexact |= integer instanceof Double;
      lcm = IntegerDivision.lcm(lcm, Exactness.exact(integer), meter);
    }
    return inexact ? Exactness.inexact(lcm) : lcm;
  }

  /** Returns whether the integer {@code n} is odd. */
  @Builtin("odd?")
  static boolean isOdd(Meter meter, Object n) {
    return IntegerDivision.isOdd(n, meter);
  }

  /** Returns whether the integer {@code n} is even. */
  @Builtin("even?")
  static boolean isEven(Meter meter, Object n) {
    return !IntegerDivision.isOdd(n, meter);
  }
}
