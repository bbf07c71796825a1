package dev.lambent.scheme.number;

import static dev.lambent.scheme.number.ComplexArithmetic.im;
import static dev.lambent.scheme.number.ComplexArithmetic.re;
import static dev.lambent.scheme.number.Operands.isExactly;
import static dev.lambent.scheme.value.Numbers.toDouble;

import dev.lambent.scheme.value.Complex;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;

/**
 * The exponential and circular functions and their inverses, with the branch cuts of R7RS 6.2.6.
 * Each gives an exact result at the one exact argument that has one, as in {@code (exp 0)}.
 */
public final class Transcendentals {
  /** Beyond this, the hyperbolic tangent is 1 to the last place. */
  private static final double TANH_SATURATES = 20;

  private Transcendentals() {}

  public static Object exp(Object z) {
    if (z instanceof Complex c) {
      double size = Math.exp(c.re());
      return c.im() == 0 ? Complex.inexact(size, c.im()) : Complex.polar(size, c.im());
    }
    return isExactly(z, 0) ? (Object) 1L : (Object) Math.exp(toDouble(z));
  }

  public static Object log(Object z) {
    if (z instanceof Complex c) {
      return Complex.inexact(Math.log(Math.hypot(c.re(), c.im())), Math.atan2(c.im(), c.re()));
    } else if (isExactly(z, 1)) {
      return 0L;
    }
    Scaled x = Scaled.of(z);
    return Double.compare(x.significand(), 0.0) < 0
        ? Complex.inexact(x.log(), Math.PI)
        : (Object) x.log();
  }

  public static Object log(Object z, Object base, Meter meter) {
    Object ratio = Arithmetic.divide(log(z), log(base), meter);
    // The quotient of two rounded logarithms often just misses a whole power.
    if (ratio instanceof Double power && Numbers.isReal(z) && Numbers.isReal(base)) {
      double whole = Math.rint(power);
      double size = toDouble(z);
      if (size > 0 && Double.isFinite(size) && Math.pow(toDouble(base), whole) == size) {
        return Double.isFinite(whole) ? whole : power;
      }
    }
    return ratio;
  }

  public static Object sin(Object z) {
    if (z instanceof Complex c) {
      return Complex.inexact(
          Math.sin(c.re()) * Math.cosh(c.im()), Math.cos(c.re()) * Math.sinh(c.im()));
    }
    return isExactly(z, 0) ? z : (Object) Math.sin(toDouble(z));
  }

  public static Object cos(Object z) {
    if (z instanceof Complex c) {
      return Complex.inexact(
          Math.cos(c.re()) * Math.cosh(c.im()), -Math.sin(c.re()) * Math.sinh(c.im()));
    }
    return isExactly(z, 0) ? (Object) 1L : (Object) Math.cos(toDouble(z));
  }

  public static Object tan(Object z) {
    if (z instanceof Complex c) {
      double cos = Math.cos(c.re());
      double sinh = Math.sinh(c.im());
      double scale = cos * cos + sinh * sinh;
      return Complex.inexact(
          Math.sin(c.re()) * cos / scale,
          Math.abs(c.im()) > TANH_SATURATES
              ? Math.signum(c.im())
              : sinh * Math.cosh(c.im()) / scale);
    }
    return isExactly(z, 0) ? z : (Object) Math.tan(toDouble(z));
  }

  /**
   * Outside the real interval, this and {@link #acos} use Kahan's formulas, which lose no digits.
   */
  public static Object asin(Object z) {
    if (hasRealArc(z)) {
      return isExactly(z, 0) ? z : (Object) Math.asin(toDouble(z));
    }
    Complex minus = Roots.inexactSqrt(1 - re(z), -im(z));
    Complex plus = Roots.inexactSqrt(1 + re(z), im(z));
    return Complex.inexact(
        Math.atan2(re(z), minus.re() * plus.re() - minus.im() * plus.im()),
        asinh(minus.re() * plus.im() - minus.im() * plus.re()));
  }

  public static Object acos(Object z) {
    if (hasRealArc(z)) {
      return isExactly(z, 1) ? (Object) 0L : (Object) Math.acos(toDouble(z));
    }
    Complex minus = Roots.inexactSqrt(1 - re(z), -im(z));
    Complex plus = Roots.inexactSqrt(1 + re(z), im(z));
    return Complex.inexact(
        2 * Math.atan2(minus.re(), plus.re()),
        asinh(plus.re() * minus.im() - plus.im() * minus.re()));
  }

  private static boolean hasRealArc(Object z) {
    return !(z instanceof Complex || Math.abs(toDouble(z)) > 1);
  }

  private static double asinh(double x) {
    double size = Math.abs(x);
    double result =
        size > 0x1p28
            ? Math.log(size) + Math.log(2)
            : Math.log1p(size + size * size / (1 + Math.sqrt(1 + size * size)));
    return Math.copySign(result, x);
  }

  public static Object atan(Object z) {
    if (z instanceof Complex c) {
      double x = c.re();
      double y = c.im();
      // With no signed zero to say which side of the cut is meant, the report's formula decides.
      double opposite = c.isExact() ? 0 - x : -x;
      return Complex.inexact(
          (Math.atan2(x, 1 - y) - Math.atan2(opposite, 1 + y)) / 2,
          (Math.log(Math.hypot(x, 1 + y)) - Math.log(Math.hypot(x, 1 - y))) / 2);
    }
    return isExactly(z, 0) ? z : (Object) Math.atan(toDouble(z));
  }

  /** Returns the angle of the point with these real coordinates. */
  public static Object atan(Object y, Object x) {
    if (isExactly(y, 0) && !(x instanceof Double)) {
      if (isExactly(x, 0)) {
        throw Fault.of("the angle of the point (0, 0) is undefined");
      }
      return ComplexArithmetic.angle(x);
    }
    Scaled up = Scaled.of(y);
    Scaled across = Scaled.of(x);
    int common = Math.max(up.exponent(), across.exponent());
    return Math.atan2(
        Math.scalb(up.significand(), up.exponent() - common),
        Math.scalb(across.significand(), across.exponent() - common));
  }
}
