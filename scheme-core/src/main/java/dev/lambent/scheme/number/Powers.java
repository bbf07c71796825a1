package dev.lambent.scheme.number;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Complex;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Raises numbers to powers. The size of an exact result is checked before it is computed. */
public final class Powers {
  private Powers() {}

  public static Object expt(Object base, Object exponent, Meter meter) {
    if (Numbers.isExactInteger(exponent)) {
      return integerPower(base, exponent, meter);
    } else if (exponent instanceof Rational fraction && Exactness.isExact(base)) {
      Object root = exactRoot(base, fraction.denominator(), meter);
      if (root != null) {
        return integerPower(root, Numbers.integer(fraction.numerator()), meter);
      }
    }
    if (base instanceof Complex || exponent instanceof Complex) {
      return complexPower(base, exponent, meter);
    }
    double power = Numbers.toDouble(exponent);
    if (Operands.isInteger(exponent)) {
      return signedPower(base, power, power % 2 != 0);
    }
    double size = Scaled.of(base).pow(power);
    return Comparison.signum(base) < 0 && Double.isFinite(power)
        ? Complex.polar(size, Math.PI * power)
        : (Object) size;
  }

  private static @Nullable Object exactRoot(Object base, BigInteger degree, Meter meter) {
    if (degree.equals(BigInteger.TWO)) {
      Object root = Roots.sqrt(base, meter);
      return Exactness.isExact(root) ? root : null;
    } else if (base instanceof Complex || Comparison.signum(base) < 0) {
      return null;
    }
    // Only 0 and 1 have roots of a degree that is beyond an int.
    int bounded = degree.bitLength() < Integer.SIZE ? degree.intValue() : Integer.MAX_VALUE;
    return Roots.exactRoot(base, bounded, meter);
  }

  private static Object integerPower(Object base, Object exponent, Meter meter) {
    if (base instanceof Double) {
      return signedPower(base, Numbers.toDouble(exponent), IntegerDivision.isOdd(exponent, meter));
    } else if (Comparison.signum(exponent) < 0) {
      Object inverse = Arithmetic.divide(1L, base, meter);
      return integerPower(inverse, Arithmetic.negate(exponent, meter), meter);
    } else if (base instanceof Long n && exponent instanceof Long count && staysSmall(n, count)) {
      return bySquaring(base, count, meter);
    } else if (!Exactness.isExact(base)) {
      return exponent instanceof Long count
          ? Exactness.inexact(bySquaring(base, count, meter))
          : complexPower(base, exponent, meter);
    }
    double growth = bitsPerFactor(base);
    if (growth == 0) {
      // The powers of 0, 1, -1, i and -i repeat in fours.
      long turn = Numbers.toBigInteger(exponent).longValue() & 3;
      return bySquaring(base, Operands.isExactly(exponent, 0) ? 0 : turn + 4, meter);
    }
    BigIntegers.reserve((long) (growth * Numbers.toDouble(exponent)), meter);
    long count = (Long) exponent;
    return base instanceof Complex
        ? bySquaring(base, count, meter)
        : Numbers.inLowestTerms(
            BigIntegers.power(Fractions.numerator(base), count, meter),
            BigIntegers.power(Fractions.denominator(base), count, meter));
  }

  private static boolean staysSmall(long base, long count) {
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.abs(base));
    return count < Long.SIZE && bits * count < 2 * Long.SIZE;
  }

  /** Estimates how much each further factor of an exact number adds to the size of a product. */
  private static double bitsPerFactor(Object exact) {
    if (exact instanceof Complex z) {
      double diagonal = Operands.isExactly(z.realPart(), 0) ? 0 : 0.5;
      return Math.max(
          diagonal, Math.max(bitsPerFactor(z.realPart()), bitsPerFactor(z.imaginaryPart())));
    }
    return BigIntegers.log2(Fractions.numerator(exact).abs().max(Fractions.denominator(exact)));
  }

  private static Object bySquaring(Object base, long count, Meter meter) {
    Object result = count == 0 ? (Object) 1L : base;
    for (long bit = Long.highestOneBit(count) >> 1; bit != 0; bit >>= 1) {
      result = Arithmetic.multiply(result, result, meter);
      if ((count & bit) != 0) {
        result = Arithmetic.multiply(result, base, meter);
      }
    }
    return result;
  }

  /** The parity comes apart from the power, which loses it when a large integer is converted. */
  private static double signedPower(Object base, double power, boolean odd) {
    Scaled real = Scaled.of(base);
    return odd ? Math.copySign(real.pow(power), real.significand()) : real.pow(power);
  }

  private static Object complexPower(Object base, Object exponent, Meter meter) {
    boolean exact = Exactness.isExact(base) && Exactness.isExact(exponent);
    if (!Comparison.equal(base, 0L, meter)) {
      Object logarithm = Transcendentals.log(base);
      Object power = Transcendentals.exp(Arithmetic.multiply(exponent, logarithm, meter));
      return exact ? power : Exactness.inexact(power);
    } else if (Comparison.signum(ComplexArithmetic.realPart(exponent)) > 0) {
      return exact ? (Object) 0L : (Object) 0.0;
    } else if (Comparison.equal(exponent, 0L, meter)) {
      return 1.0;
    }
    throw Fault.expected("a power of zero with a positive real part", 2, exponent);
  }
}
