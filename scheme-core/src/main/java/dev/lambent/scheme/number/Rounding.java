package dev.lambent.scheme.number;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;

/** Rounds reals. Every method checks its arguments. */
public final class Rounding {
  private Rounding() {}

  public static Object floor(Object x, Meter meter) {
    if (x instanceof Double inexact) {
      return Math.floor(inexact);
    }
    return Operands.real(x, 1, meter) instanceof Rational fraction
        ? Numbers.integer(split(fraction, meter)[0])
        : x;
  }

  public static Object ceiling(Object x, Meter meter) {
    if (x instanceof Double inexact) {
      return Math.ceil(inexact);
    }
    return x instanceof Rational ? Arithmetic.add(floor(x, meter), 1L, meter) : floor(x, meter);
  }

  public static Object truncate(Object x, Meter meter) {
    return Comparison.signum(Operands.real(x, 1, meter)) < 0 ? ceiling(x, meter) : floor(x, meter);
  }

  /** Rounds to the nearest integer, and a half to the even one. */
  public static Object round(Object x, Meter meter) {
    if (x instanceof Double inexact) {
      return Math.rint(inexact);
    } else if (Operands.real(x, 1, meter) instanceof Rational fraction) {
      BigInteger[] parts = split(fraction, meter);
      int excess = parts[1].shiftLeft(1).compareTo(fraction.denominator());
      boolean up = excess > 0 || (excess == 0 && parts[0].testBit(0));
      return Numbers.integer(up ? parts[0].add(BigInteger.ONE) : parts[0]);
    }
    return x;
  }

  /** Returns the simplest rational number that differs from {@code x} by at most the tolerance. */
  public static Object rationalize(Object x, Object tolerance, Meter meter) {
    boolean finite = Operands.isRational(Operands.real(x, 1, meter));
    Object margin = Arithmetic.abs(Operands.real(tolerance, 2, meter), meter);
    if (margin instanceof Double width && !Double.isFinite(width)) {
      return finite && width.isInfinite() ? 0.0 : Double.NaN;
    } else if (!finite) {
      return x;
    }
    Object centre = Exactness.exact(x);
    Object radius = Exactness.exact(margin);
    Object simplest =
        Fractions.simplestBetween(
            Arithmetic.subtract(centre, radius, meter),
            Arithmetic.add(centre, radius, meter),
            meter);
    return Exactness.inherit(simplest, x, tolerance);
  }

  private static BigInteger[] split(Rational fraction, Meter meter) {
    return IntegerDivision.floorDivide(fraction.numerator(), fraction.denominator(), meter);
  }
}
