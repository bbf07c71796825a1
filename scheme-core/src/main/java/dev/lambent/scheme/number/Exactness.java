package dev.lambent.scheme.number;

import dev.lambent.scheme.value.Complex;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Numbers;

/** Converts between exact and inexact numbers. */
public final class Exactness {
  private Exactness() {}

  public static boolean isExact(Object z) {
    return z instanceof Complex complex ? complex.isExact() : !(z instanceof Double);
  }

  public static Object exact(Object z) {
    if (z instanceof Double real && Double.isFinite(real)) {
      return Numbers.exact(real);
    } else if (isExact(z)) {
      return z;
    } else if (z instanceof Complex c && Double.isFinite(c.re()) && Double.isFinite(c.im())) {
      return Complex.of(Numbers.exact(c.re()), Numbers.exact(c.im()));
    }
    throw Fault.expected("a finite number", 1, z);
  }

  public static Object inexact(Object z) {
    if (z instanceof Complex complex) {
      return Complex.inexact(complex.re(), complex.im());
    }
    return z instanceof Double ? z : (Object) Numbers.toDouble(z);
  }

  /** Returns {@code result}, made inexact if either of the real numbers it came from is. */
  public static Object inherit(Object result, Object a, Object b) {
    return a instanceof Double || b instanceof Double ? inexact(result) : result;
  }
}
