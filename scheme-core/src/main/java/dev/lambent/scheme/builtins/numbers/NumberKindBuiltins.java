package dev.lambent.scheme.builtins.numbers;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.ComplexArithmetic;
import dev.lambent.scheme.number.Exactness;
import dev.lambent.scheme.number.Operands;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;

/** What kind of number a value is. */
final class NumberKindBuiltins {
  private NumberKindBuiltins() {}

  /** Returns whether {@code object} is a number. */
  @Builtin("number?")
  static boolean isNumber(Object object) {
    return Numbers.isNumber(object);
  }

  /** The same as {@code number?}. */
  @Builtin("complex?")
  static boolean isComplex(Object object) {
    return Numbers.isNumber(object);
  }

  /** Returns whether {@code object} is a number whose imaginary part is an exact zero. */
  @Builtin("real?")
  static boolean isReal(Object object) {
    return Numbers.isReal(object);
  }

  /** Returns whether {@code object} is a real number other than an infinity or a NaN. */
  @Builtin("rational?")
  static boolean isRational(Object object) {
    return Operands.isRational(object);
  }

  /** Returns whether {@code object} is an integer, exact or not. */
  @Builtin("integer?")
  static boolean isInteger(Object object) {
    return Operands.isInteger(object);
  }

  /** Returns whether {@code object} is an exact integer. */
  @Builtin("exact-integer?")
  static boolean isExactInteger(Object object) {
    return Numbers.isExactInteger(object);
  }

  /** Returns whether the number {@code z} is exact. */
  @Builtin("exact?")
  static boolean isExact(Meter meter, Object z) {
    return Exactness.isExact(Operands.number(z, 1, meter));
  }

  /** Returns whether the number {@code z} is inexact. */
  @Builtin("inexact?")
  static boolean isInexact(Meter meter, Object z) {
    return !isExact(meter, z);
  }

  /** Returns whether neither part of the number {@code z} is an infinity or a NaN. */
  @Builtin("finite?")
  static boolean isFinite(Meter meter, Object z) {
    return !isInfinite(meter, z) && !isNan(meter, z);
  }

  /** Returns whether either part of the number {@code z} is an infinity. */
  @Builtin("infinite?")
  static boolean isInfinite(Meter meter, Object z) {
    return !isExact(meter, z)
        && (Double.isInfinite(ComplexArithmetic.re(z))
            || Double.isInfinite(ComplexArithmetic.im(z)));
  }

  /** Returns whether either part of the number {@code z} is a NaN. */
  @Builtin("nan?")
  static boolean isNan(Meter meter, Object z) {
    return !isExact(meter, z)
        && (Double.isNaN(ComplexArithmetic.re(z)) || Double.isNaN(ComplexArithmetic.im(z)));
  }
}
