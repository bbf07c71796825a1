package dev.lambent.scheme.number;

import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Complex;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Square roots and higher ones, exact wherever an exact one exists. */
public final class Roots {
  /** A double's estimate of a root of this size is off by less than one. */
  private static final int ESTIMATED_BITS = 40;

  private Roots() {}

  /** Returns the root with a positive real part, or else with a non-negative imaginary part. */
  public static Object sqrt(Object z, Meter meter) {
    if (z instanceof Complex complex) {
      Object exact = complex.isExact() ? exactSqrt(complex, meter) : null;
      return exact != null ? exact : inexactSqrt(complex.re(), complex.im());
    } else if (Comparison.signum(z) < 0) {
      return Complex.of(0L, sqrt(Arithmetic.negate(z, meter), meter));
    } else if (z instanceof Double x) {
      return Math.sqrt(x);
    } else if (z instanceof Long n) {
      double root = Math.sqrt(n.doubleValue());
      long whole = (long) root;
      return whole * whole == n ? (Object) whole : (Object) root;
    }
    Object exact = exactRoot(z, 2, meter);
    return exact != null ? exact : (Object) irrationalSqrt(z, meter);
  }

  private static double irrationalSqrt(Object exact, Meter meter) {
    Scaled scaled = Scaled.of(exact);
    if (scaled.exponent() == 0) {
      return Math.sqrt(scaled.significand());
    }
    // The root may be a double although the number is not. Take 64 bits of it, and round once.
    BigInteger above = Fractions.numerator(exact);
    BigInteger below = Fractions.denominator(exact);
    int unit = (above.bitLength() - below.bitLength()) / 2 - Long.SIZE;
    BigInteger square = BigIntegers.divide(above.shiftRight(2 * unit), below, meter)[0];
    return Math.scalb(integerSqrt(square, meter)[0].setBit(0).doubleValue(), unit);
  }

  private static @Nullable Object exactSqrt(Complex z, Meter meter) {
    Object sum = Arithmetic.add(ComplexArithmetic.magnitude(z, meter), z.realPart(), meter);
    Object real =
        sum instanceof Double ? null : exactRoot(Arithmetic.divide(sum, 2L, meter), 2, meter);
    return real == null
        ? null
        : Complex.of(
            real, Arithmetic.divide(z.imaginaryPart(), Arithmetic.add(real, real, meter), meter));
  }

  static Complex inexactSqrt(double x, double y) {
    if (Double.isInfinite(y)) {
      return Complex.inexact(Double.POSITIVE_INFINITY, y);
    } else if (y == 0) {
      return x < 0 ? Complex.inexact(0, Math.sqrt(-x)) : Complex.inexact(Math.sqrt(x + 0.0), y);
    }
    // Scaling by a power of four is exact, and keeps the sum in range.
    double scale = Math.max(Math.abs(x), Math.abs(y)) > 1 ? 0.5 : 0x1p30;
    double a = Math.abs(x) * scale * scale;
    double larger = Math.sqrt((a + ComplexArithmetic.hypotenuse(a, y * scale * scale)) / 2) / scale;
    double smaller = Math.abs(y) / larger / 2;
    return x >= 0
        ? Complex.inexact(larger, Math.copySign(smaller, y))
        : Complex.inexact(smaller, Math.copySign(larger, y));
  }

  /** Returns the root of an exact real that is not negative, or null if it is irrational. */
  static @Nullable Object exactRoot(Object exact, int degree, Meter meter) {
    BigInteger below = wholeRoot(Fractions.denominator(exact), degree, meter);
    if (below == null) {
      return null;
    }
    BigInteger above = wholeRoot(Fractions.numerator(exact), degree, meter);
    return above == null ? null : Numbers.inLowestTerms(above, below);
  }

  private static @Nullable BigInteger wholeRoot(BigInteger n, int degree, Meter meter) {
    if (n.bitLength() <= 1) {
      return n;
    } else if (n.bitLength() <= degree || n.getLowestSetBit() % degree != 0) {
      return null;
    } else if (degree == 2) {
      BigInteger[] root = integerSqrt(n, meter);
      return root[1].signum() == 0 ? root[0] : null;
    }
    BigInteger root = integerRoot(n, degree, meter);
    return BigIntegers.power(root, degree, meter).equals(n) ? root : null;
  }

  /** Returns the square root of {@code n}, which is not negative, rounded down. */
  public static long integerSqrt(long n) {
    // The estimate is the root or its successor, and the difference is small: it cannot overflow.
    long root = Math.round(Math.sqrt((double) n));
    return n - root * root < 0 ? root - 1 : root;
  }

  /** Returns the square root of {@code n}, rounded down, and what its square falls short by. */
  public static BigInteger[] integerSqrt(BigInteger n, Meter meter) {
    // The estimate is the root or its successor.
    BigInteger root;
    if (n.bitLength() <= 2 * ESTIMATED_BITS) {
      root = BigInteger.valueOf(Math.round(Math.sqrt(n.doubleValue())));
    } else {
      // The upper half of n gives the upper half of the root, and one step of Newton's the rest.
      int quarter = (n.bitLength() - 1) / 4;
      BigInteger upper = integerSqrt(n.shiftRight(2 * quarter), meter)[0].add(BigInteger.ONE);
      BigInteger quotient = BigIntegers.divide(n.shiftRight(quarter), upper, meter)[0];
      root = upper.shiftLeft(quarter).add(quotient).shiftRight(1);
    }
    BigInteger rest = n.subtract(BigIntegers.multiply(root, root, meter));
    if (rest.signum() >= 0) {
      return new BigInteger[] {root, rest};
    }
    BigInteger lower = root.subtract(BigInteger.ONE);
    return new BigInteger[] {lower, rest.add(root).add(lower)};
  }

  /** Returns a root of at least 2, rounded down, by Newton's method from an estimate above it. */
  private static BigInteger integerRoot(BigInteger n, int degree, Meter meter) {
    int half = n.bitLength() / degree / 2;
    BigInteger root =
        2 * half < ESTIMATED_BITS
            ? BigInteger.valueOf((long) Math.pow(2, BigIntegers.log2(n) / degree) + 1)
            : integerRoot(n.shiftRight(half * degree), degree, meter)
                .add(BigInteger.ONE)
                .shiftLeft(half);
    while (true) {
      BigInteger quotient =
          BigIntegers.divide(n, BigIntegers.power(root, degree - 1L, meter), meter)[0];
      BigInteger next =
          root.multiply(BigInteger.valueOf(degree - 1L))
              .add(quotient)
              .divide(BigInteger.valueOf(degree));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }
}
