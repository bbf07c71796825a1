package dev.lambent.scheme.builtins.numbers;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.Operands;
import dev.lambent.scheme.number.Transcendentals;
import dev.lambent.scheme.value.Meter;
import java.util.Optional;

/** The functions of {@code (scheme inexact)}. Each takes any number, and angles are in radians. */
final class TranscendentalBuiltins {
  private TranscendentalBuiltins() {}

  /** Returns e to the power of {@code z}. */
  @Builtin("exp")
  static Object exp(Meter meter, Object z) {
    return Transcendentals.exp(Operands.number(z, 1, meter));
  }

  /** Returns the logarithm of {@code z} to {@code base}, or the natural logarithm. */
  @Builtin("log")
  static Object log(Meter meter, Object z, Optional<Object> base) {
    if (base.isEmpty() && z instanceof Double x && x > 0) {
      return Math.log(x);
    }
    Operands.number(z, 1, meter);
    return base.isEmpty()
        ? Transcendentals.log(z)
        : Transcendentals.log(z, Operands.number(base.get(), 2, meter), meter);
  }

  /** Returns the sine of {@code z} radians. */
  @Builtin("sin")
  static Object sin(Meter meter, Object z) {
    return Transcendentals.sin(Operands.number(z, 1, meter));
  }

  /** Returns the cosine of {@code z} radians. */
  @Builtin("cos")
  static Object cos(Meter meter, Object z) {
    return Transcendentals.cos(Operands.number(z, 1, meter));
  }

  /** Returns the tangent of {@code z} radians. */
  @Builtin("tan")
  static Object tan(Meter meter, Object z) {
    return Transcendentals.tan(Operands.number(z, 1, meter));
  }

  /** Returns the arcsine of {@code z}. */
  @Builtin("asin")
  static Object asin(Meter meter, Object z) {
    return Transcendentals.asin(Operands.number(z, 1, meter));
  }

  /** Returns the arccosine of {@code z}. */
  @Builtin("acos")
  static Object acos(Meter meter, Object z) {
    return Transcendentals.acos(Operands.number(z, 1, meter));
  }

  /**
   * Returns the arctangent of {@code y}. With {@code x}, returns the angle of the point (x, y),
   * from -pi to pi.
   */
  @Builtin("atan")
  static Object atan(Meter meter, Object y, Optional<Object> x) {
    return x.isEmpty()
        ? Transcendentals.atan(Operands.number(y, 1, meter))
        : Transcendentals.atan(Operands.real(y, 1, meter), Operands.real(x.get(), 2, meter));
  }
}
