package dev.lambent.scheme.builtins.numbers;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.number.Operands;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import dev.lambent.scheme.value.SchemeVector;
import java.math.BigInteger;
import java.util.OptionalInt;

/** Converts between integers and sequences of booleans, the lowest bit first (SRFI 151). */
final class BitSequenceBuiltins {

  private BitSequenceBuiltins() {}

  /** Returns a list of the lowest {@code length} bits of {@code i}, or of all that it needs. */
  @Builtin("bits->list")
  static Object toList(Meter meter, Object i, OptionalInt length) {
    BigInteger value = Operands.natural(i, 1, meter);
    int count = count(value, length);
    meter.allocate((long) count * Allocation.PAIR_BYTES);
    Object list = EmptyList.NIL;
    for (int index = count - 1; index >= 0; index--) {
      list = new Cons(value.testBit(index), list);
      meter.work(1);
    }
    return list;
  }

  /** Returns a vector of the lowest {@code length} bits of {@code i}, or of all that it needs. */
  @Builtin("bits->vector")
  static Object toVector(Meter meter, Object i, OptionalInt length) {
    BigInteger value = Operands.natural(i, 1, meter);
    int count = count(value, length);
    meter.allocate((long) count * Integer.BYTES);
    Object[] bits = new Object[count];
    for (int index = 0; index < count; index++) {
      bits[index] = value.testBit(index);
      meter.work(1);
    }
    return new SchemeVector(bits);
  }

  private static int count(BigInteger value, OptionalInt length) {
    int count = length.orElse(value.bitLength());
    BitFieldBuiltins.checkIndex(count, 2);
    return count;
  }

  /** Returns the integer whose bits are the booleans in {@code list}, the lowest first. */
  @Builtin("list->bits")
  static Object fromList(Meter meter, Object list) {
    return bits(meter, Cons.toArray(meter, list));
  }

  /** Returns the integer whose bits are the booleans in {@code vector}, the lowest first. */
  @Builtin("vector->bits")
  static Object fromVector(Meter meter, SchemeVector vector) {
    return bits(meter, vector.items);
  }

  /** Returns the integer whose bits are the booleans, the lowest first. */
  @Builtin("bits")
  static Object bits(Meter meter, Object... booleans) {
    BigIntegers.reserve(booleans.length, meter);
    byte[] bytes = new byte[booleans.length / Byte.SIZE + 1];
    for (int index = 0; index < booleans.length; index++) {
      if (!(booleans[index] instanceof Boolean bit)) {
        throw Fault.expected("a boolean for bit " + index, booleans[index]);
      }
      bytes[bytes.length - 1 - index / Byte.SIZE] |= (byte) (bit ? 1 << (index % Byte.SIZE) : 0);
      meter.work(1);
    }
    return Numbers.integer(new BigInteger(bytes));
  }
}
