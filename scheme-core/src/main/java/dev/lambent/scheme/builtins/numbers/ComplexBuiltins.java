package dev.lambent.scheme.builtins.numbers;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.ComplexArithmetic;
import dev.lambent.scheme.number.Operands;
import dev.lambent.scheme.value.Complex;
import dev.lambent.scheme.value.Meter;

/** The procedures of {@code (scheme complex)}. */
final class ComplexBuiltins {
  private ComplexBuiltins() {}

  /** Returns the number with these parts. If either is inexact, both become so. */
  @Builtin("make-rectangular")
  static Object makeRectangular(Meter meter, Object real, Object imaginary) {
    return Complex.of(Operands.real(real, 1, meter), Operands.real(imaginary, 2, meter));
  }

  /** Returns the number with this magnitude and this angle in radians. */
  @Builtin("make-polar")
  static Object makePolar(Meter meter, Object magnitude, Object angle) {
    return Complex.polar(Operands.real(magnitude, 1, meter), Operands.real(angle, 2, meter));
  }

  /** Returns the real part of {@code z}. */
  @Builtin("real-part")
  static Object realPart(Meter meter, Object z) {
    return ComplexArithmetic.realPart(Operands.number(z, 1, meter));
  }

  /** Returns the imaginary part of {@code z}: an exact zero if {@code z} is real. */
  @Builtin("imag-part")
  static Object imaginaryPart(Meter meter, Object z) {
    return ComplexArithmetic.imaginaryPart(Operands.number(z, 1, meter));
  }

  /** Returns the distance of {@code z} from zero. */
  @Builtin("magnitude")
  static Object magnitude(Meter meter, Object z) {
    return ComplexArithmetic.magnitude(Operands.number(z, 1, meter), meter);
  }

  /** Returns the angle of {@code z} in radians, from -pi to pi. */
  @Builtin("angle")
  static Object angle(Meter meter, Object z) {
    return ComplexArithmetic.angle(Operands.number(z, 1, meter));
  }
}
