package dev.lambent.scheme.number;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;

/**
 * Compares numbers. An exact number and a double are compared by their exact values, so that
 * comparison is transitive. Nothing is equal to, less than or greater than a NaN.
 */
public final class Comparison {
  /** Every long of at most this magnitude is a double too. */
  private static final long EXACT_AS_DOUBLE = 1L << 53;

  private Comparison() {}

  /** Returns whether two values, which must be numbers, are numerically equal. */
  public static boolean equal(Object a, Object b, Meter meter) {
    int representation = Operands.wider(a, b, meter);
    if (representation == Operands.COMPLEX) {
      return equal(ComplexArithmetic.realPart(a), ComplexArithmetic.realPart(b), meter)
          && equal(ComplexArithmetic.imaginaryPart(a), ComplexArithmetic.imaginaryPart(b), meter);
    }
    return representation == Operands.INEXACT ? order(a, b, meter) == 0 : a.equals(b);
  }

  /**
   * Returns a double that compares with zero as {@code a} does with {@code b}, so a NaN if either
   * is one. Both must be real numbers.
   */
  public static double order(Object a, Object b, Meter meter) {
    Operands.real(a, 1, meter);
    Operands.real(b, 2, meter);
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    } else if (isDouble(a) && isDouble(b)) {
      double x = Numbers.toDouble(a);
      double y = Numbers.toDouble(b);
      return x == y ? 0 : x - y;
    } else if (a instanceof Double x) {
      return Double.isFinite(x) ? Fractions.compare(Numbers.exact(x), b, meter) : x;
    } else if (b instanceof Double y) {
      return Double.isFinite(y) ? Fractions.compare(a, Numbers.exact(y), meter) : -y;
    }
    return Fractions.compare(a, b, meter);
  }

  /** Returns whether converting {@code real} to a double surely loses nothing. */
  private static boolean isDouble(Object real) {
    return real instanceof Double
        || (real instanceof Long n && n >= -EXACT_AS_DOUBLE && n <= EXACT_AS_DOUBLE);
  }

  /** Returns -1, 0 or 1 for a real number, and 0 for a NaN. */
  public static int signum(Object real) {
    if (real instanceof Long integer) {
      return Long.signum(integer);
    } else if (real instanceof Double inexact) {
      return (int) Math.signum(inexact);
    }
    return real instanceof BigInteger big ? big.signum() : ((Rational) real).numerator().signum();
  }

  /** Returns the greater of two values, which must be real numbers; inexact if either is. */
  public static Object max(Object a, Object b, Meter meter) {
    boolean first = order(a, b, meter) >= 0;
    if (a instanceof Double || b instanceof Double) {
      return Math.max(Numbers.toDouble(a), Numbers.toDouble(b));
    }
    return first ? a : b;
  }

  /** Returns the lesser of two values, which must be real numbers; inexact if either is. */
  public static Object min(Object a, Object b, Meter meter) {
    boolean first = order(a, b, meter) <= 0;
    if (a instanceof Double || b instanceof Double) {
      return Math.min(Numbers.toDouble(a), Numbers.toDouble(b));
    }
    return first ? a : b;
  }
}
