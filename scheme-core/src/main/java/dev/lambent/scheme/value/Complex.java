package dev.lambent.scheme.value;

import org.jspecify.annotations.Nullable;

/**
 * A number that is not real. Its parts are both exact, with an imaginary part other than zero, or
 * both inexact. Inexact parts are held unboxed. {@link #equals} is {@code eqv?}.
 */
public final class Complex {
  private final double re;
  private final double im;
  private final @Nullable Object exactRe;
  private final @Nullable Object exactIm;

  private Complex(double re, double im, @Nullable Object exactRe, @Nullable Object exactIm) {
    this.re = re;
    this.im = im;
    this.exactRe = exactRe;
    this.exactIm = exactIm;
  }

  public static Complex inexact(double re, double im) {
    return new Complex(re, im, null, null);
  }

  /** Returns the number with these real parts: {@code re} itself if {@code im} is an exact zero. */
  public static Object of(Object re, Object im) {
    if (im instanceof Long integer && integer == 0) {
      return re;
    } else if (re instanceof Double || im instanceof Double) {
      return inexact(Numbers.toDouble(re), Numbers.toDouble(im));
    }
    return new Complex(0, 0, re, im);
  }

  /** Returns the number with this real magnitude and angle. */
  public static Object polar(Object magnitude, Object angle) {
    if ((angle instanceof Long turn && turn == 0)
        || (magnitude instanceof Long size && size == 0)) {
      return magnitude;
    }
    double radius = Numbers.toDouble(magnitude);
    double radians = Numbers.toDouble(angle);
    return inexact(radius * Math.cos(radians), radius * Math.sin(radians));
  }

  public boolean isExact() {
    return exactRe != null;
  }

  public Object realPart() {
    return exactRe != null ? exactRe : (Object) re;
  }

  public Object imaginaryPart() {
    return exactIm != null ? exactIm : (Object) im;
  }

  /** Returns the real part as a double. */
  public double re() {
    return exactRe == null ? re : Numbers.toDouble(exactRe);
  }

  /** Returns the imaginary part as a double. */
  public double im() {
    return exactIm == null ? im : Numbers.toDouble(exactIm);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Complex that
        && realPart().equals(that.realPart())
        && imaginaryPart().equals(that.imaginaryPart());
  }

  @Override
  public int hashCode() {
    return 31 * realPart().hashCode() + imaginaryPart().hashCode();
  }

  @Override
  public String toString() {
    return NumberFormat.format(this, 10, Meter.NONE);
  }
}
