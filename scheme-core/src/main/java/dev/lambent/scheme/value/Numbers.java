package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Rational;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * Recognises numbers, and builds them in normal form. Each number has one representation, so {@code
 * equals} is {@code eqv?}: a {@code BigInteger} never fits a {@code Long}, a {@link Rational} is
 * never an integer, and a {@link Complex} is never real. Any other {@code Number} is a Java object.
 */
public final class Numbers {
  /** The largest power of ten that an exact decimal may be scaled by, up or down. */
  public static final int MAX_DECIMAL_SCALE = 10_000;

  private static final int FRACTION_BITS = 52;

  private Numbers() {}

  public static boolean isNumber(Object value) {
    return isReal(value) || value instanceof Complex;
  }

  public static boolean isReal(Object value) {
    return value instanceof Long
        || value instanceof Double
        || value instanceof Rational
        || value instanceof BigInteger;
  }

  public static boolean isExactInteger(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  /** Returns the double that is nearest to a real number. */
  public static double toDouble(Object real) {
    if (real instanceof Double inexact) {
      return inexact;
    }
    return real instanceof Long integer ? integer.doubleValue() : ((Number) real).doubleValue();
  }

  /** Widens an exact integer. */
  public static BigInteger toBigInteger(Object integer) {
    return integer instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) integer;
  }

  /** Returns an exact integer in normal form. */
  public static Object integer(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
  }

  /** Returns a fraction in normal form. */
  public static Object rational(Rational value) {
    return value.denominator().bitLength() == 1 ? integer(value.numerator()) : value;
  }

  /** Returns the fraction with these parts, which are coprime. The denominator is positive. */
  public static Object inLowestTerms(BigInteger numerator, BigInteger denominator) {
    if (denominator.bitLength() == 1) {
      return integer(numerator);
    } else if (numerator.bitLength() < Short.SIZE && denominator.bitLength() < Long.SIZE) {
      // This gcd takes a few steps, and spares most programs the start-up cost of a method handle.
      return Rational.of(numerator.longValue(), denominator.longValue());
    }
    return TrustedRational.of(numerator, denominator);
  }

  /** Returns the exact number that is equal to {@code value}, which is finite. */
  public static Object exact(double value) {
    long whole = (long) value;
    if ((double) whole == value && whole != Long.MAX_VALUE) {
      return whole;
    }
    int exponent = Math.getExponent(value) - FRACTION_BITS;
    long significand = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(significand);
    BigInteger odd = BigInteger.valueOf(significand >> zeros);
    exponent += zeros;
    return exponent >= 0
        ? integer(odd.shiftLeft(exponent))
        : inLowestTerms(odd, BigInteger.ONE.shiftLeft(-exponent));
  }

  /** Returns the exact number that is equal to {@code value}: 0.1 is 1/10. */
  public static Object exact(BigDecimal value) {
    int scale = value.signum() == 0 ? 0 : value.scale();
    if (Math.abs((long) scale) > MAX_DECIMAL_SCALE) {
      throw Fault.of(
          "the scale of a BigDecimal is limited to " + MAX_DECIMAL_SCALE + ", got " + scale);
    }
    BigInteger digits = value.unscaledValue();
    BigInteger power = BigInteger.TEN.pow(Math.abs(scale));
    if (scale <= 0) {
      return integer(digits.multiply(power));
    }
    return rational(
        digits.bitLength() < Long.SIZE && power.bitLength() < Long.SIZE
            ? Rational.of(digits.longValue(), power.longValue())
            : Rational.of(digits, power));
  }

  /** The constructor that takes no gcd. It is private because {@code Rational} is exported. */
  private static final class TrustedRational {
    private static final MethodHandle CONSTRUCTOR = find();

    private static MethodHandle find() {
      try {
        return MethodHandles.privateLookupIn(Rational.class, MethodHandles.lookup())
            .findConstructor(
                Rational.class,
                MethodType.methodType(void.class, BigInteger.class, BigInteger.class));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("Rational has no constructor from two integers", e);
      }
    }

    static Rational of(BigInteger numerator, BigInteger denominator) {
      try {
        return (Rational) CONSTRUCTOR.invokeExact(numerator, denominator);
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new AssertionError("the constructor throws nothing", e);
      }
    }
  }
}
