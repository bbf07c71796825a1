package dev.lambent.scheme.builtins.numbers;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.Exactness;
import dev.lambent.scheme.number.Fractions;
import dev.lambent.scheme.number.NumberParser;
import dev.lambent.scheme.number.Operands;
import dev.lambent.scheme.number.Rounding;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.NumberFormat;
import dev.lambent.scheme.value.Numbers;
import java.util.OptionalInt;

/** Rounding, exactness, and numbers as text. */
final class NumberConversionBuiltins {
  private NumberConversionBuiltins() {}

  /** Returns the largest integer that is not larger than {@code x}. */
  @Builtin("floor")
  static Object floor(Meter meter, Object x) {
    return Rounding.floor(x, meter);
  }

  /** Returns the smallest integer that is not smaller than {@code x}. */
  @Builtin("ceiling")
  static Object ceiling(Meter meter, Object x) {
    return Rounding.ceiling(x, meter);
  }

  /** Returns {@code x} without its fractional part. */
  @Builtin("truncate")
  static Object truncate(Meter meter, Object x) {
    return Rounding.truncate(x, meter);
  }

  /** Returns the integer nearest to {@code x}, or the even one of two that are equally near. */
  @Builtin("round")
  static Object round(Meter meter, Object x) {
    return Rounding.round(x, meter);
  }

  /** Returns the simplest rational number within {@code tolerance} of {@code x}. */
  @Builtin("rationalize")
  static Object rationalize(Meter meter, Object x, Object tolerance) {
    return Rounding.rationalize(x, tolerance, meter);
  }

  /** Returns the numerator of the rational number {@code q} in lowest terms. */
  @Builtin("numerator")
  static Object numerator(Meter meter, Object q) {
    Object exact = Exactness.exact(Operands.rational(q, 1, meter));
    return Exactness.inherit(Numbers.integer(Fractions.numerator(exact)), q, q);
  }

  /** Returns the denominator of the rational number {@code q} in lowest terms. It is positive. */
  @Builtin("denominator")
  static Object denominator(Meter meter, Object q) {
    Object exact = Exactness.exact(Operands.rational(q, 1, meter));
    return Exactness.inherit(Numbers.integer(Fractions.denominator(exact)), q, q);
  }

  /** Returns the exact number that is equal to {@code z}, which must be finite. */
  @Builtin("exact")
  static Object exact(Meter meter, Object z) {
    return Exactness.exact(Operands.number(z, 1, meter));
  }

  /** Returns the inexact number that is nearest to {@code z}. */
  @Builtin("inexact")
  static Object inexact(Meter meter, Object z) {
    return Exactness.inexact(Operands.number(z, 1, meter));
  }

  /** The older name of {@code exact}. */
  @Builtin("inexact->exact")
  static Object inexactToExact(Meter meter, Object z) {
    return exact(meter, z);
  }

  /** The older name of {@code inexact}. */
  @Builtin("exact->inexact")
  static Object exactToInexact(Meter meter, Object z) {
    return inexact(meter, z);
  }

  /**
   * Returns the shortest text that reads back as {@code z}. The radix is from 2 to 36, and 10 if it
   * is left out.
   */
  @Builtin("number->string")
  static String numberToString(Meter meter, Object z, OptionalInt radix) {
    return NumberFormat.format(Operands.number(z, 1, meter), checkRadix(radix), meter);
  }

  /**
   * Returns the number that {@code string} spells, or {@code #f} if it spells none. A prefix such
   * as {@code #x} overrides the radix.
   */
  @Builtin("string->number")
  static Object stringToNumber(Meter meter, String string, OptionalInt radix) {
    meter.work(string.length());
    Object number = NumberParser.parse(string, checkRadix(radix), meter);
    return number == null ? false : number;
  }

  private static int checkRadix(OptionalInt given) {
    int radix = given.orElse(10);
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw Fault.expected("a radix from 2 to 36", 2, (long) radix);
    }
    return radix;
  }
}
