package dev.lambent.scheme.builtins.numbers;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.Arithmetic;
import dev.lambent.scheme.number.Operands;
import dev.lambent.scheme.number.Powers;
import dev.lambent.scheme.number.Roots;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import dev.lambent.scheme.value.Values;
import java.math.BigInteger;

/** The four operations, and what is made of them. */
final class ArithmeticBuiltins {
  private ArithmeticBuiltins() {}

  /** Returns the sum of the numbers. */
  @Builtin("+")
  static Object add(Meter meter, Object... numbers) {
    Object sum = numbers.length == 0 ? (Object) 0L : Operands.number(numbers[0], 1, meter);
    for (int i = 1; i < numbers.length; i++) {
      sum = Arithmetic.add(sum, Operands.number(numbers[i], i + 1, meter), meter);
    }
    return sum;
  }

  @Builtin("+")
  static Object addTwo(Meter meter, Object a, Object b) {
    return Arithmetic.add(a, b, meter);
  }

  /** Returns the product of the numbers. */
  @Builtin("*")
  static Object multiply(Meter meter, Object... numbers) {
    Object product = numbers.length == 0 ? (Object) 1L : Operands.number(numbers[0], 1, meter);
    for (int i = 1; i < numbers.length; i++) {
      product = Arithmetic.multiply(product, Operands.number(numbers[i], i + 1, meter), meter);
    }
    return product;
  }

  @Builtin("*")
  static Object multiplyTwo(Meter meter, Object a, Object b) {
    return Arithmetic.multiply(a, b, meter);
  }

  /** Subtracts the subtrahends from {@code z}. With none, returns the negation of {@code z}. */
  @Builtin("-")
  static Object subtract(Meter meter, Object z, Object... subtrahends) {
    Object difference = Operands.number(z, 1, meter);
    for (int i = 0; i < subtrahends.length; i++) {
      difference =
          Arithmetic.subtract(difference, Operands.number(subtrahends[i], i + 2, meter), meter);
    }
    return difference;
  }

  @Builtin("-")
  static Object negate(Meter meter, Object z) {
    return Arithmetic.negate(z, meter);
  }

  @Builtin("-")
  static Object subtractTwo(Meter meter, Object a, Object b) {
    return Arithmetic.subtract(a, b, meter);
  }

  /**
   * Divides {@code z} by the divisors, or with none returns its reciprocal. An exact zero divisor
   * is an error.
   */
  @Builtin("/")
  static Object divide(Meter meter, Object z, Object... divisors) {
    Object quotient = Operands.number(z, 1, meter);
    for (int i = 0; i < divisors.length; i++) {
      quotient = Arithmetic.divide(quotient, Operands.number(divisors[i], i + 2, meter), meter);
    }
    return quotient;
  }

  @Builtin("/")
  static Object invert(Meter meter, Object z) {
    return Arithmetic.divide(1L, Operands.number(z, 1, meter), meter);
  }

  @Builtin("/")
  static Object divideTwo(Meter meter, Object a, Object b) {
    return Arithmetic.divide(a, b, meter);
  }

  /** Returns the absolute value of the real number {@code x}. */
  @Builtin("abs")
  static Object abs(Meter meter, Object x) {
    return Arithmetic.abs(x, meter);
  }

  /** Returns {@code z} times itself. */
  @Builtin("square")
  static Object square(Meter meter, Object z) {
    return Arithmetic.multiply(z, z, meter);
  }

  /**
   * Returns {@code base} to the power of {@code exponent}. The result is exact if both are, and the
   * power is rational.
   */
  @Builtin("expt")
  static Object expt(Meter meter, Object base, Object exponent) {
    return Powers.expt(Operands.number(base, 1, meter), Operands.number(exponent, 2, meter), meter);
  }

  /** Returns the principal square root of {@code z}, exact if {@code z} is an exact square. */
  @Builtin("sqrt")
  static Object sqrt(Meter meter, Object z) {
    if (z instanceof Double x && x >= 0) {
      return Math.sqrt(x);
    }
    return Roots.sqrt(Operands.number(z, 1, meter), meter);
  }

  /**
   * Returns two values: the square root of the exact integer {@code k}, rounded down, and what is
   * left of {@code k} without its square.
   */
  @Builtin("exact-integer-sqrt")
  static Object exactIntegerSqrt(Meter meter, Object k) {
    if (k instanceof Long n && n >= 0) {
      long small = Roots.integerSqrt(n);
      return Values.of(small, n - small * small);
    }
    BigInteger[] root = Roots.integerSqrt(Operands.natural(k, 1, meter), meter);
    return Values.of(Numbers.integer(root[0]), Numbers.integer(root[1]));
  }
}
