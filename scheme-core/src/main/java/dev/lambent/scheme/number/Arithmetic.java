package dev.lambent.scheme.number;

import static dev.lambent.scheme.number.Operands.FRACTION;
import static dev.lambent.scheme.number.Operands.INEXACT;
import static dev.lambent.scheme.number.Operands.INTEGER;
import static dev.lambent.scheme.value.Numbers.toBigInteger;
import static dev.lambent.scheme.value.Numbers.toDouble;

import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;

/**
 * The four operations, on any two values. Each is small enough to inline, with two longs and two
 * doubles in line and the rest in a method of its own.
 *
 * <p>An exact operand beside an inexact one is first converted, even a zero: {@code (* 0 1.5)} is
 * 0.0. Only an exact zero divisor is an error. Compiled code does the same in line.
 */
public final class Arithmetic {
  private Arithmetic() {}

  public static Object add(Object a, Object b, Meter meter) {
    if (a instanceof Long x && b instanceof Long y) {
      long sum = x + y;
      if (((x ^ sum) & (y ^ sum)) >= 0) {
        return sum;
      }
    } else if (a instanceof Double x && b instanceof Double y) {
      return x + y;
    }
    return addWidened(a, b, meter);
  }

  private static Object addWidened(Object a, Object b, Meter meter) {
    return switch (Operands.wider(a, b, meter)) {
      case INTEGER -> computed(toBigInteger(a).add(toBigInteger(b)), meter);
      case FRACTION -> Fractions.add(a, b, meter);
      case INEXACT -> toDouble(a) + toDouble(b);
      default -> ComplexArithmetic.add(a, b, meter);
    };
  }

  public static Object subtract(Object a, Object b, Meter meter) {
    if (a instanceof Long x && b instanceof Long y) {
      long difference = x - y;
      if (((x ^ y) & (x ^ difference)) >= 0) {
        return difference;
      }
    } else if (a instanceof Double x && b instanceof Double y) {
      return x - y;
    }
    return subtractWidened(a, b, meter);
  }

  private static Object subtractWidened(Object a, Object b, Meter meter) {
    return switch (Operands.wider(a, b, meter)) {
      case INTEGER -> computed(toBigInteger(a).subtract(toBigInteger(b)), meter);
      case FRACTION -> Fractions.subtract(a, b, meter);
      case INEXACT -> toDouble(a) - toDouble(b);
      default -> ComplexArithmetic.subtract(a, b, meter);
    };
  }

  public static Object multiply(Object a, Object b, Meter meter) {
    if (a instanceof Long x && b instanceof Long y) {
      long product = x * y;
      if (Math.multiplyHigh(x, y) == product >> (Long.SIZE - 1)) {
        return product;
      }
    } else if (a instanceof Double x && b instanceof Double y) {
      return x * y;
    }
    return multiplyWidened(a, b, meter);
  }

  private static Object multiplyWidened(Object a, Object b, Meter meter) {
    return switch (Operands.wider(a, b, meter)) {
      case INTEGER ->
          Numbers.integer(BigIntegers.multiply(toBigInteger(a), toBigInteger(b), meter));
      case FRACTION -> Fractions.multiply(a, b, meter);
      case INEXACT -> toDouble(a) * toDouble(b);
      default -> ComplexArithmetic.multiply(a, b, meter);
    };
  }

  public static Object divide(Object a, Object b, Meter meter) {
    if (a instanceof Double x && b instanceof Double y) {
      return x / y;
    } else if (a instanceof Long x && b instanceof Long y && y > 0 && x % y == 0) {
      return x / y;
    }
    return divideWidened(a, b, meter);
  }

  private static Object divideWidened(Object a, Object b, Meter meter) {
    int representation = Operands.wider(a, b, meter);
    if (Operands.isExactly(b, 0)) {
      throw Operands.divisionByZero();
    }
    return switch (representation) {
      case INTEGER, FRACTION -> Fractions.divide(a, b, meter);
      case INEXACT -> toDouble(a) / toDouble(b);
      default -> ComplexArithmetic.divide(a, b, meter);
    };
  }

  public static Object negate(Object value, Meter meter) {
    if (value instanceof Long x && x != Long.MIN_VALUE) {
      return -x;
    } else if (value instanceof Double x) {
      return -x;
    }
    return multiplyWidened(value, -1L, meter);
  }

  public static Object abs(Object value, Meter meter) {
    if (value instanceof Long x && x != Long.MIN_VALUE) {
      return Math.abs(x);
    } else if (value instanceof Double x) {
      return Math.abs(x);
    }
    return Comparison.signum(Operands.real(value, 1, meter)) < 0 ? negate(value, meter) : value;
  }

  /** Accounts for a result that is at most a little larger than its operands, and normalises it. */
  static Object computed(BigInteger result, Meter meter) {
    BigIntegers.reserve(result.bitLength(), meter);
    return Numbers.integer(result);
  }
}
