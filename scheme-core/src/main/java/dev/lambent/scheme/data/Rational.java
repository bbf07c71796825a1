package dev.lambent.scheme.data;

import java.math.BigInteger;

/**
 * An exact fraction, in lowest terms and with a positive denominator. A script's result is a {@code
 * Rational} only if it is not an integer. Immutable and thread-safe.
 */
public final class Rational extends Number implements Comparable<Rational> {
  private static final long serialVersionUID = 1;
  private static final int PRECISION = 53;

  /** The exponent of the smallest positive double. */
  private static final int LEAST_EXPONENT = -1074;

  private final BigInteger numerator;
  private final BigInteger denominator;

  /** Trusts its arguments. Arithmetic that needs no gcd calls it through a method handle. */
  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * Returns {@code numerator/denominator}, reduced to lowest terms.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(long numerator, long denominator) {
    if (denominator == 0 || denominator == Long.MIN_VALUE || numerator == Long.MIN_VALUE) {
      return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
    }
    long gcd = Math.abs(denominator);
    for (long rest = Math.abs(numerator); rest != 0; ) {
      long next = gcd % rest;
      gcd = rest;
      rest = next;
    }
    long divisor = denominator < 0 ? -gcd : gcd;
    return new Rational(
        BigInteger.valueOf(numerator / divisor), BigInteger.valueOf(denominator / divisor));
  }

  /**
   * Returns {@code numerator/denominator}, reduced to lowest terms.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("the denominator is zero");
    }
    BigInteger gcd = numerator.gcd(denominator);
    BigInteger divisor = denominator.signum() < 0 ? gcd.negate() : gcd;
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  /** Returns the numerator, which carries the sign. */
  public BigInteger numerator() {
    return numerator;
  }

  /** Returns the denominator, which is positive. */
  public BigInteger denominator() {
    return denominator;
  }

  /** Returns the low 32 bits of the integer part. */
  @Override
  public int intValue() {
    return (int) longValue();
  }

  /** Returns the low 64 bits of the integer part. */
  @Override
  public long longValue() {
    return numerator.divide(denominator).longValue();
  }

  /** Returns the nearest float, or the even one of two that are equally near. */
  @Override
  public float floatValue() {
    return (float) rounded(24, -149);
  }

  /** Returns the nearest double, or the even one of two that are equally near. */
  @Override
  public double doubleValue() {
    if (numerator.bitLength() <= PRECISION && denominator.bitLength() <= PRECISION) {
      return (double) numerator.longValue() / denominator.longValue();
    }
    return rounded(PRECISION, LEAST_EXPONENT);
  }

  /** Rounds to {@code precision} bits, none of them worth less than 2^{@code leastExponent}. */
  private double rounded(int precision, int leastExponent) {
    BigInteger size = numerator.abs();
    // The quotient gets two or three bits to spare, and the last says whether anything is left.
    int unit = Math.max(size.bitLength() - denominator.bitLength() - precision, leastExponent) - 2;
    BigInteger[] division =
        unit < 0
            ? size.shiftLeft(-unit).divideAndRemainder(denominator)
            : size.divideAndRemainder(denominator.shiftLeft(unit));
    long bits = division[0].longValue() | division[1].signum();
    int spare = Math.max(2, division[0].bitLength() - precision);
    long kept = (bits + (1L << (spare - 1)) - 1 + ((bits >> spare) & 1)) >> spare;
    return numerator.signum() * Math.scalb((double) kept, unit + spare);
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns the number in Scheme notation, such as {@code -3/4}. */
  @Override
  public String toString() {
    return denominator.equals(BigInteger.ONE)
        ? numerator.toString()
        : numerator + "/" + denominator;
  }

  /** A stream may hold any two integers. */
  private Object readResolve() {
    return of(numerator, denominator);
  }
}
