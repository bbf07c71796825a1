package dev.lambent.scheme.number;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.value.Complex;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;

/**
 * Checks the arguments of numeric procedures. Positions count from 1.
 *
 * <p>Nearly any operation takes time in proportion to the size of its operands, so a check that is
 * given a {@link Meter} also reports that size.
 */
public final class Operands {
  // The representations, each wider than the one before. An operation works in the wider of two.
  static final int INTEGER = 0;
  static final int FRACTION = 1;
  static final int INEXACT = 2;
  static final int COMPLEX = 3;

  private Operands() {}

  /** Returns the wider of the representations of two arguments, which must be numbers. */
  static int wider(Object a, Object b, Meter meter) {
    return Math.max(representation(a, 1, meter), representation(b, 2, meter));
  }

  private static int representation(Object value, int position, Meter meter) {
    if (value instanceof Long) {
      return INTEGER;
    } else if (value instanceof Double) {
      return INEXACT;
    } else if (value instanceof BigInteger big) {
      meter.work(big.bitLength() / Long.SIZE);
      return INTEGER;
    } else if (value instanceof Rational fraction) {
      meter.work(
          (fraction.numerator().bitLength() + fraction.denominator().bitLength()) / Long.SIZE);
      return FRACTION;
    } else if (value instanceof Complex complex) {
      if (complex.isExact()) {
        wider(complex.realPart(), complex.imaginaryPart(), meter);
      }
      return COMPLEX;
    }
    throw Fault.expected("a number", position, value);
  }

  public static Object number(Object value, int position, Meter meter) {
    representation(value, position, meter);
    return value;
  }

  public static Object real(Object value, int position, Meter meter) {
    if (representation(value, position, meter) == COMPLEX) {
      throw Fault.expected("a real number", position, value);
    }
    return value;
  }

  /** Checks for a real number that is finite. */
  public static Object rational(Object value, int position, Meter meter) {
    if (!isRational(value)) {
      throw Fault.expected("a rational number", position, value);
    }
    return number(value, position, meter);
  }

  /** Checks for an integer, exact or not. */
  public static Object integer(Object value, int position, Meter meter) {
    if (!isInteger(value)) {
      throw Fault.expected("an integer", position, value);
    }
    return number(value, position, meter);
  }

  /** Checks for an exact integer, and widens it. */
  public static BigInteger exactInteger(Object value, int position, Meter meter) {
    if (!Numbers.isExactInteger(value)) {
      throw Fault.expected("an exact integer", position, value);
    }
    return Numbers.toBigInteger(number(value, position, meter));
  }

  /** Checks for an exact integer that is not negative, and widens it. */
  public static BigInteger natural(Object value, int position, Meter meter) {
    if (!Numbers.isExactInteger(value) || Comparison.signum(value) < 0) {
      throw Fault.expected("an exact integer that is not negative", position, value);
    }
    return exactInteger(value, position, meter);
  }

  public static boolean isRational(Object value) {
    return value instanceof Double real ? Double.isFinite(real) : Numbers.isReal(value);
  }

  public static boolean isInteger(Object value) {
    return value instanceof Double real
        ? Double.isFinite(real) && real == Math.rint(real)
        : Numbers.isExactInteger(value);
  }

  /** Returns whether {@code value} is the exact integer {@code n}. */
  static boolean isExactly(Object value, long n) {
    return value instanceof Long integer && integer == n;
  }

  static Fault divisionByZero() {
    return Fault.of("division by zero");
  }
}
