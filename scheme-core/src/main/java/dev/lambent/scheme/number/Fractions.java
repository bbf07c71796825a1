package dev.lambent.scheme.number;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;

/**
 * Arithmetic on exact reals, integers included.
 *
 * <p>When all four parts fit in 32 bits, the result is computed in longs and reduced once.
 * Otherwise common factors are cancelled before multiplying (Knuth, section 4.5.1), which takes
 * gcds of smaller numbers and leaves the result in lowest terms.
 */
public final class Fractions {
  private Fractions() {}

  public static BigInteger numerator(Object exact) {
    return exact instanceof Rational fraction ? fraction.numerator() : Numbers.toBigInteger(exact);
  }

  public static BigInteger denominator(Object exact) {
    return exact instanceof Rational fraction ? fraction.denominator() : BigInteger.ONE;
  }

  /** Returns the quotient of two integers, of which the second is positive. */
  static Object reduce(BigInteger above, BigInteger below, Meter meter) {
    if (above.bitLength() < Long.SIZE && below.bitLength() < Long.SIZE) {
      return reduce(above.longValue(), below.longValue());
    }
    BigInteger common = Gcd.of(above, below, meter);
    return Numbers.inLowestTerms(cancel(above, common, meter), cancel(below, common, meter));
  }

  private static Object reduce(long above, long below) {
    return below == 1 ? (Object) above : Numbers.rational(Rational.of(above, below));
  }

  static Object add(Object a, Object b, Meter meter) {
    if (isSmall(a) && isSmall(b)) {
      return reduce(above(a) * below(b) + above(b) * below(a), below(a) * below(b));
    }
    return sum(numerator(a), denominator(a), numerator(b), denominator(b), meter);
  }

  static Object subtract(Object a, Object b, Meter meter) {
    if (isSmall(a) && isSmall(b)) {
      return reduce(above(a) * below(b) - above(b) * below(a), below(a) * below(b));
    }
    return sum(numerator(a), denominator(a), numerator(b).negate(), denominator(b), meter);
  }

  static Object multiply(Object a, Object b, Meter meter) {
    if (isSmall(a) && isSmall(b)) {
      return reduce(above(a) * above(b), below(a) * below(b));
    }
    return product(numerator(a), denominator(a), numerator(b), denominator(b), meter);
  }

  /** The divisor is not zero. */
  static Object divide(Object a, Object b, Meter meter) {
    if (a instanceof Long x && b instanceof Long y) {
      return reduce(x, y);
    } else if (isSmall(a) && isSmall(b)) {
      return reduce(above(a) * below(b), below(a) * above(b));
    }
    BigInteger divisor = numerator(b);
    BigInteger factor = divisor.signum() < 0 ? denominator(b).negate() : denominator(b);
    return product(numerator(a), denominator(a), factor, divisor.abs(), meter);
  }

  static int compare(Object a, Object b, Meter meter) {
    if (isSmall(a) && isSmall(b)) {
      return Long.compare(above(a) * below(b), above(b) * below(a));
    } else if (denominator(a).equals(denominator(b))) {
      return numerator(a).compareTo(numerator(b));
    }
    return times(numerator(a), denominator(b), meter)
        .compareTo(times(numerator(b), denominator(a), meter));
  }

  /** Returns a/b + c/d. */
  private static Object sum(BigInteger a, BigInteger b, BigInteger c, BigInteger d, Meter meter) {
    BigInteger shared = Gcd.of(b, d, meter);
    BigInteger bAlone = cancel(b, shared, meter);
    BigInteger above = times(a, cancel(d, shared, meter), meter).add(times(c, bAlone, meter));
    BigInteger common = Gcd.of(above, shared, meter);
    return Numbers.inLowestTerms(
        cancel(above, common, meter), times(bAlone, cancel(d, common, meter), meter));
  }

  /** Returns a/b * c/d. */
  private static Object product(
      BigInteger a, BigInteger b, BigInteger c, BigInteger d, Meter meter) {
    BigInteger ad = Gcd.of(a, d, meter);
    BigInteger cb = Gcd.of(c, b, meter);
    return Numbers.inLowestTerms(
        times(cancel(a, ad, meter), cancel(c, cb, meter), meter),
        times(cancel(b, cb, meter), cancel(d, ad, meter), meter));
  }

  /** Returns the simplest fraction from {@code low} to {@code high}, by continued fractions. */
  static Object simplestBetween(Object low, Object high, Meter meter) {
    if (Comparison.signum(high) < 0) {
      Object mirrored =
          simplestBetween(Arithmetic.negate(high, meter), Arithmetic.negate(low, meter), meter);
      return Arithmetic.negate(mirrored, meter);
    } else if (Comparison.signum(low) <= 0) {
      return 0L;
    }
    // Each pair is a numerator and a denominator.
    BigInteger[] from = {numerator(low), denominator(low)};
    BigInteger[] to = {numerator(high), denominator(high)};
    BigInteger[] convergent = {BigInteger.ONE, BigInteger.ZERO};
    BigInteger[] previous = {BigInteger.ZERO, BigInteger.ONE};
    while (true) {
      BigInteger[] lower = BigIntegers.divide(from[0], from[1], meter);
      BigInteger[] upper = BigIntegers.divide(to[0], to[1], meter);
      boolean whole = lower[1].signum() == 0;
      boolean last = whole || lower[0].compareTo(upper[0]) < 0;
      BigInteger term = last && !whole ? lower[0].add(BigInteger.ONE) : lower[0];
      BigInteger above = times(term, convergent[0], meter).add(previous[0]);
      BigInteger below = times(term, convergent[1], meter).add(previous[1]);
      if (last) {
        return Numbers.inLowestTerms(above, below);
      }
      previous = convergent;
      convergent = new BigInteger[] {above, below};
      BigInteger[] inverted = {to[1], upper[1]};
      to = new BigInteger[] {from[1], lower[1]};
      from = inverted;
    }
  }

  private static BigInteger times(BigInteger a, BigInteger b, Meter meter) {
    if (a.equals(BigInteger.ONE)) {
      return b;
    }
    return b.equals(BigInteger.ONE) ? a : BigIntegers.multiply(a, b, meter);
  }

  private static BigInteger cancel(BigInteger n, BigInteger factor, Meter meter) {
    return factor.equals(BigInteger.ONE) ? n : BigIntegers.divide(n, factor, meter)[0];
  }

  private static boolean isSmall(Object exact) {
    if (exact instanceof Rational fraction) {
      return fraction.numerator().bitLength() < Integer.SIZE
          && fraction.denominator().bitLength() < Integer.SIZE;
    }
    return exact instanceof Long integer && integer == integer.intValue();
  }

  private static long above(Object small) {
    return small instanceof Rational fraction ? fraction.numerator().intValue() : (Long) small;
  }

  private static long below(Object small) {
    return small instanceof Rational fraction ? fraction.denominator().intValue() : 1;
  }
}
