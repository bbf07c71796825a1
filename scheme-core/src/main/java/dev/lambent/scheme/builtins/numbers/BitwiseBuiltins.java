package dev.lambent.scheme.builtins.numbers;

import static dev.lambent.scheme.number.Operands.exactInteger;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.Bits;
import dev.lambent.scheme.number.Comparison;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;

/** Operations on all the bits of exact integers (SRFI 151). */
final class BitwiseBuiltins {
  private BitwiseBuiltins() {}

  /** Returns {@code i} with every bit flipped. */
  @Builtin("bitwise-not")
  static Object not(Meter meter, Object i) {
    return i instanceof Long x ? (Object) ~x : Numbers.integer(exactInteger(i, 1, meter).not());
  }

  /** Returns the bits that are set in all the integers. */
  @Builtin("bitwise-and")
  static Object and(Meter meter, Object... integers) {
    Object result = -1L;
    for (int i = 0; i < integers.length; i++) {
      result = andTwo(meter, result, checked(integers, i));
    }
    return result;
  }

  @Builtin("bitwise-and")
  static Object andTwo(Meter meter, Object i, Object j) {
    if (i instanceof Long x && j instanceof Long y) {
      return x & y;
    }
    return Numbers.integer(exactInteger(i, 1, meter).and(exactInteger(j, 2, meter)));
  }

  /** Returns the bits that are set in any of the integers. */
  @Builtin("bitwise-ior")
  static Object ior(Meter meter, Object... integers) {
    Object result = 0L;
    for (int i = 0; i < integers.length; i++) {
      result = iorTwo(meter, result, checked(integers, i));
    }
    return result;
  }

  @Builtin("bitwise-ior")
  static Object iorTwo(Meter meter, Object i, Object j) {
    if (i instanceof Long x && j instanceof Long y) {
      return x | y;
    }
    return Numbers.integer(exactInteger(i, 1, meter).or(exactInteger(j, 2, meter)));
  }

  /** Returns the bits that are set in an odd number of the integers. */
  @Builtin("bitwise-xor")
  static Object xor(Meter meter, Object... integers) {
    Object result = 0L;
    for (int i = 0; i < integers.length; i++) {
      result = xorTwo(meter, result, checked(integers, i));
    }
    return result;
  }

  @Builtin("bitwise-xor")
  static Object xorTwo(Meter meter, Object i, Object j) {
    if (i instanceof Long x && j instanceof Long y) {
      return x ^ y;
    }
    return Numbers.integer(exactInteger(i, 1, meter).xor(exactInteger(j, 2, meter)));
  }

  private static Object checked(Object[] integers, int index) {
    if (!Numbers.isExactInteger(integers[index])) {
      throw Fault.expected("an exact integer", index + 1, integers[index]);
    }
    return integers[index];
  }

  /** Returns the bits that are clear in an even number of the integers. */
  @Builtin("bitwise-eqv")
  static Object eqv(Meter meter, Object... integers) {
    Object odd = xor(meter, integers);
    return integers.length % 2 == 0 ? not(meter, odd) : odd;
  }

  /** Returns the bits that are clear in {@code i} or in {@code j}. */
  @Builtin("bitwise-nand")
  static Object nand(Meter meter, Object i, Object j) {
    return not(meter, andTwo(meter, i, j));
  }

  /** Returns the bits that are clear in both {@code i} and {@code j}. */
  @Builtin("bitwise-nor")
  static Object nor(Meter meter, Object i, Object j) {
    return not(meter, iorTwo(meter, i, j));
  }

  /** Returns the bits that are clear in {@code i} and set in {@code j}. */
  @Builtin("bitwise-andc1")
  static Object andc1(Meter meter, Object i, Object j) {
    return andTwo(meter, not(meter, i), j);
  }

  /** Returns the bits that are set in {@code i} and clear in {@code j}. */
  @Builtin("bitwise-andc2")
  static Object andc2(Meter meter, Object i, Object j) {
    return not(meter, orc1(meter, i, j));
  }

  /** Returns the bits that are clear in {@code i} or set in {@code j}. */
  @Builtin("bitwise-orc1")
  static Object orc1(Meter meter, Object i, Object j) {
    return iorTwo(meter, not(meter, i), j);
  }

  /** Returns the bits that are set in {@code i} or clear in {@code j}. */
  @Builtin("bitwise-orc2")
  static Object orc2(Meter meter, Object i, Object j) {
    return not(meter, andc1(meter, i, j));
  }

  /** Returns the bits of {@code i} where {@code mask} is set, and those of {@code j} elsewhere. */
  @Builtin("bitwise-if")
  static Object select(Meter meter, Object mask, Object i, Object j) {
    BigInteger chosen = exactInteger(mask, 1, meter);
    return Numbers.integer(
        exactInteger(i, 2, meter).and(chosen).or(exactInteger(j, 3, meter).andNot(chosen)));
  }

  /** Shifts {@code i} left by {@code count} bits, or right if {@code count} is negative. */
  @Builtin("arithmetic-shift")
  static Object shift(Meter meter, Object i, Object count) {
    if (i instanceof Long x && count instanceof Long n && n > -Long.SIZE && n < Long.SIZE) {
      if (n <= 0) {
        return x >> -n;
      } else if ((x << n) >> n == x) {
        return x << n;
      }
    }
    return shiftWidened(meter, i, count);
  }

  private static Object shiftWidened(Meter meter, Object i, Object count) {
    BigInteger value = exactInteger(i, 1, meter);
    // Converting by way of a double saturates, and is exact for every count that can succeed.
    long bounded = (long) exactInteger(count, 2, meter).doubleValue();
    return Numbers.integer(Bits.shift(value, bounded, meter));
  }

  /** Returns the number of set bits in {@code i}, or of clear bits if it is negative. */
  @Builtin("bit-count")
  static int bitCount(Meter meter, Object i) {
    return i instanceof Long x
        ? Long.bitCount(x < 0 ? ~x : x)
        : exactInteger(i, 1, meter).bitCount();
  }

  /** Returns the number of bits that {@code i} needs, not counting its sign. */
  @Builtin("integer-length")
  static int integerLength(Meter meter, Object i) {
    return exactInteger(i, 1, meter).bitLength();
  }

  /** Returns whether any bit that is set in {@code bits} is set in {@code i}. */
  @Builtin("any-bit-set?")
  static boolean isAnySet(Meter meter, Object bits, Object i) {
    return Comparison.signum(andTwo(meter, bits, i)) != 0;
  }

  /** Returns whether every bit that is set in {@code bits} is set in {@code i}. */
  @Builtin("every-bit-set?")
  static boolean isEverySet(Meter meter, Object bits, Object i) {
    return andTwo(meter, bits, i).equals(bits);
  }

  /** Returns the index of the lowest set bit of {@code i}, or -1 if {@code i} is zero. */
  @Builtin("first-set-bit")
  static int firstSetBit(Meter meter, Object i) {
    return exactInteger(i, 1, meter).getLowestSetBit();
  }
}
