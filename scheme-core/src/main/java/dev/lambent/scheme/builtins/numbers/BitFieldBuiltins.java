package dev.lambent.scheme.builtins.numbers;

import static dev.lambent.scheme.number.Operands.exactInteger;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.Bits;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;

/** Single bits and fields of bits (SRFI 151). Bit 0 is the lowest, and a field excludes its end. */
final class BitFieldBuiltins {
  private BitFieldBuiltins() {}

  /** Returns whether bit {@code index} of {@code i} is set. */
  @Builtin("bit-set?")
  static boolean isSet(Meter meter, long index, Object i) {
    checkIndex(index, 1);
    if (i instanceof Long x) {
      return ((x >> Math.min(index, Long.SIZE - 1)) & 1) != 0;
    }
    // A walk over the bits of a large number should not be charged its whole size for each.
    return Bits.isSet(i instanceof BigInteger big ? big : exactInteger(i, 2, meter), index);
  }

  /** Returns {@code i} with bit {@code index} set if {@code bit} is true, and clear otherwise. */
  @Builtin("copy-bit")
  static Object copyBit(Meter meter, long index, Object i, boolean bit) {
    checkIndex(index, 1);
    BigInteger value = exactInteger(i, 2, meter);
    return Bits.isSet(value, index) == bit ? i : Numbers.integer(flip(value, index, meter));
  }

  /** Returns {@code i} with two bits exchanged. */
  @Builtin("bit-swap")
  static Object swap(Meter meter, long index1, long index2, Object i) {
    checkIndex(index1, 1);
    checkIndex(index2, 2);
    BigInteger value = exactInteger(i, 3, meter);
    return Bits.isSet(value, index1) == Bits.isSet(value, index2)
        ? i
        : Numbers.integer(flip(flip(value, index1, meter), index2, meter));
  }

  private static BigInteger flip(BigInteger value, long index, Meter meter) {
    return value.xor(Bits.shift(BigInteger.ONE, index, meter));
  }

  /** Returns the bits of {@code i} from {@code start} up to {@code end}, shifted down to bit 0. */
  @Builtin("bit-field")
  static Object field(Meter meter, Object i, long start, long end) {
    checkField(start, end, 2);
    if (i instanceof Long x && end < Long.SIZE) {
      return (x & ~(-1L << end)) >> start;
    }
    return Numbers.integer(Bits.field(exactInteger(i, 1, meter), start, end, meter));
  }

  /** Returns whether any bit of {@code i} from {@code start} up to {@code end} is set. */
  @Builtin("bit-field-any?")
  static boolean isAnySet(Meter meter, Object i, long start, long end) {
    checkField(start, end, 2);
    int lowest = Bits.shift(exactInteger(i, 1, meter), -start, meter).getLowestSetBit();
    return lowest >= 0 && lowest < end - start;
  }

  /** Returns whether every bit of {@code i} from {@code start} up to {@code end} is set. */
  @Builtin("bit-field-every?")
  static boolean isEverySet(Meter meter, Object i, long start, long end) {
    return !isAnySet(meter, BitwiseBuiltins.not(meter, i), start, end);
  }

  /** Returns {@code i} with the bits from {@code start} up to {@code end} clear. */
  @Builtin("bit-field-clear")
  static Object clear(Meter meter, Object i, long start, long end) {
    checkField(start, end, 2);
    return replace(meter, i, 0L, start, end);
  }

  /** Returns {@code i} with the bits from {@code start} up to {@code end} set. */
  @Builtin("bit-field-set")
  static Object set(Meter meter, Object i, long start, long end) {
    checkField(start, end, 2);
    return replace(meter, i, -1L, start, end);
  }

  /** Returns {@code i} with a field replaced by the lowest bits of {@code source}. */
  @Builtin("bit-field-replace")
  static Object replace(Meter meter, Object i, Object source, long start, long end) {
    checkField(start, end, 3);
    return Numbers.integer(
        Bits.replace(exactInteger(i, 1, meter), exactInteger(source, 2, meter), start, end, meter));
  }

  /** Returns {@code i} with a field replaced by the same field of {@code source}. */
  @Builtin("bit-field-replace-same")
  static Object replaceSame(Meter meter, Object i, Object source, long start, long end) {
    checkField(start, end, 3);
    BigInteger lowered = Bits.shift(exactInteger(source, 2, meter), -start, meter);
    return replace(meter, i, Numbers.integer(lowered), start, end);
  }

  /** Returns {@code i} with a field rotated by {@code count} bits toward its high end. */
  @Builtin("bit-field-rotate")
  static Object rotate(Meter meter, Object i, Object count, long start, long end) {
    checkField(start, end, 3);
    BigInteger value = exactInteger(i, 1, meter);
    BigInteger width = BigInteger.valueOf(Math.max(1, end - start));
    long turn = exactInteger(count, 2, meter).mod(width).longValue();
    BigInteger rising = Bits.shift(Bits.field(value, start, end - turn, meter), turn, meter);
    BigInteger wrapping = Bits.field(value, end - turn, end, meter);
    return Numbers.integer(Bits.replace(value, rising.or(wrapping), start, end, meter));
  }

  /** Returns {@code i} with the bits from {@code start} up to {@code end} in reverse order. */
  @Builtin("bit-field-reverse")
  static Object reverse(Meter meter, Object i, long start, long end) {
    checkField(start, end, 2);
    BigInteger value = exactInteger(i, 1, meter);
    BigInteger reversed = Bits.reverse(Bits.field(value, start, end, meter), end - start, meter);
    return Numbers.integer(Bits.replace(value, reversed, start, end, meter));
  }

  static void checkIndex(long index, int position) {
    if (index < 0) {
      throw Fault.expected("an exact integer that is not negative", position, index);
    }
  }

  private static void checkField(long start, long end, int position) {
    checkIndex(start, position);
    if (end < start) {
      throw Fault.expected("an end of at least " + start, position + 1, end);
    }
  }
}
