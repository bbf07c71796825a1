package dev.lambent.scheme.number;

import static dev.lambent.scheme.value.Numbers.toDouble;

import dev.lambent.scheme.value.Complex;
import dev.lambent.scheme.value.Meter;

/**
 * The parts of any number, and the four operations where an operand is not real. A real operand has
 * no imaginary part rather than a zero one, which keeps signed zeros and infinities intact.
 */
public final class ComplexArithmetic {
  private ComplexArithmetic() {}

  public static Object realPart(Object z) {
    return z instanceof Complex complex ? complex.realPart() : z;
  }

  public static Object imaginaryPart(Object z) {
    return z instanceof Complex complex ? complex.imaginaryPart() : (Object) 0L;
  }

  public static double re(Object z) {
    return z instanceof Complex complex ? complex.re() : toDouble(z);
  }

  public static double im(Object z) {
    return z instanceof Complex complex ? complex.im() : 0;
  }

  public static Object magnitude(Object z, Meter meter) {
    if (z instanceof Complex complex) {
      return complex.isExact()
          ? Roots.sqrt(norm(complex, meter), meter)
          : (Object) hypotenuse(complex.re(), complex.im());
    }
    return Arithmetic.abs(z, meter);
  }

  /** {@code Math.hypot} is slow, and is needed only where the squares overflow or underflow. */
  static double hypotenuse(double x, double y) {
    double squares = x * x + y * y;
    return squares > 0x1p-900 && squares < 0x1p900 ? Math.sqrt(squares) : Math.hypot(x, y);
  }

  public static Object angle(Object z) {
    if (z instanceof Complex || z instanceof Double) {
      return Math.atan2(im(z), re(z));
    }
    return Comparison.signum(z) < 0 ? (Object) Math.PI : (Object) 0L;
  }

  static Object add(Object a, Object b, Meter meter) {
    if (a instanceof Complex x && b instanceof Complex y && !x.isExact()) {
      return Complex.inexact(x.re() + y.re(), x.im() + y.im());
    }
    Object real = Arithmetic.add(realPart(a), realPart(b), meter);
    if (a instanceof Complex x && b instanceof Complex y) {
      return Complex.of(real, Arithmetic.add(x.imaginaryPart(), y.imaginaryPart(), meter));
    }
    return Complex.of(real, imaginaryPart(a instanceof Complex ? a : b));
  }

  static Object subtract(Object a, Object b, Meter meter) {
    if (a instanceof Complex x && b instanceof Complex y && !x.isExact()) {
      return Complex.inexact(x.re() - y.re(), x.im() - y.im());
    }
    return add(a, Arithmetic.negate(b, meter), meter);
  }

  static Object multiply(Object a, Object b, Meter meter) {
    if (!(a instanceof Complex x)) {
      return multiply(b, a, meter);
    }
    boolean exact = x.isExact() && Exactness.isExact(b);
    if (!(b instanceof Complex y)) {
      return exact
          ? Complex.of(
              Arithmetic.multiply(x.realPart(), b, meter),
              Arithmetic.multiply(x.imaginaryPart(), b, meter))
          : Complex.inexact(x.re() * toDouble(b), x.im() * toDouble(b));
    }
    return exact
        ? multiplyExact(x, y, meter)
        : Complex.inexact(x.re() * y.re() - x.im() * y.im(), x.re() * y.im() + x.im() * y.re());
  }

  private static Object multiplyExact(Complex x, Complex y, Meter meter) {
    Object reals = Arithmetic.multiply(x.realPart(), y.realPart(), meter);
    Object imaginaries = Arithmetic.multiply(x.imaginaryPart(), y.imaginaryPart(), meter);
    Object outer = Arithmetic.multiply(x.realPart(), y.imaginaryPart(), meter);
    Object inner = Arithmetic.multiply(x.imaginaryPart(), y.realPart(), meter);
    return Complex.of(
        Arithmetic.subtract(reals, imaginaries, meter), Arithmetic.add(outer, inner, meter));
  }

  static Object divide(Object a, Object b, Meter meter) {
    if (!(b instanceof Complex y)) {
      return Complex.of(
          Arithmetic.divide(realPart(a), b, meter), Arithmetic.divide(imaginaryPart(a), b, meter));
    } else if (y.isExact() && Exactness.isExact(a)) {
      Object conjugate = Complex.of(y.realPart(), Arithmetic.negate(y.imaginaryPart(), meter));
      return Arithmetic.divide(multiply(a, conjugate, meter), norm(y, meter), meter);
    }
    return divideInexact(re(a), im(a), y.re(), y.im());
  }

  /** Returns (a + bi) / (c + di) by Smith's method, which squares nothing. */
  private static Complex divideInexact(double a, double b, double c, double d) {
    if (d == 0) {
      return Complex.inexact(a / c, b / c);
    } else if (Math.abs(c) >= Math.abs(d)) {
      double ratio = d / c;
      double scale = c + d * ratio;
      return Complex.inexact((a + b * ratio) / scale, (b - a * ratio) / scale);
    }
    double ratio = c / d;
    double scale = c * ratio + d;
    return Complex.inexact((a * ratio + b) / scale, (b * ratio - a) / scale);
  }

  /** Returns the square of the magnitude. */
  private static Object norm(Complex z, Meter meter) {
    return Arithmetic.add(
        Arithmetic.multiply(z.realPart(), z.realPart(), meter),
        Arithmetic.multiply(z.imaginaryPart(), z.imaginaryPart(), meter),
        meter);
  }
}
