package dev.lambent.scheme.number;

import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;

/**
 * A real number as {@code significand * 2^exponent}. Exact numbers far beyond the range of a double
 * still have logarithms and powers within it.
 */
record Scaled(double significand, int exponent) {
  /** A quotient of two integers of this size neither overflows nor underflows. */
  private static final int KEPT_BITS = 1000;

  static Scaled of(Object real) {
    double nearest = Numbers.toDouble(real);
    boolean inRange = Double.isFinite(nearest) && Math.abs(nearest) >= Double.MIN_NORMAL;
    if (inRange || real instanceof Double) {
      return new Scaled(nearest, 0);
    }
    BigInteger above = Fractions.numerator(real);
    BigInteger below = Fractions.denominator(real);
    int up = excess(above);
    int down = excess(below);
    return new Scaled(
        above.shiftRight(up).doubleValue() / below.shiftRight(down).doubleValue(), up - down);
  }

  private static int excess(BigInteger n) {
    return Math.max(0, n.bitLength() - KEPT_BITS);
  }

  /** Returns the natural logarithm of the magnitude. */
  double log() {
    return Math.log(Math.abs(significand)) + exponent * Math.log(2);
  }

  /** Raises the magnitude to a power. */
  double pow(double power) {
    if (exponent != 0) {
      return Math.exp(power * log());
    }
    // Math.pow gives a NaN for 1 to an infinite power.
    return Math.abs(significand) == 1 ? 1 : Math.pow(Math.abs(significand), power);
  }
}
