package dev.lambent.scheme.number;

import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Meter;
import java.math.BigInteger;

/**
 * Integers as endless strings of bits, in two's complement. A position or a width may be any long
 * that is not negative: only a result that is really too large is refused.
 */
public final class Bits {
  private Bits() {}

  /** Shifts left, or right if {@code count} is negative. */
  public static BigInteger shift(BigInteger n, long count, Meter meter) {
    if (n.signum() == 0) {
      return n;
    }
    int length = n.bitLength();
    long bounded = Math.max(-length, Math.min(count, Long.MAX_VALUE - length));
    BigIntegers.reserve(length + bounded, meter);
    return n.shiftLeft((int) bounded);
  }

  public static boolean isSet(BigInteger n, long index) {
    return n.testBit((int) Math.min(index, n.bitLength()));
  }

  /** Returns the bits from {@code start} up to {@code end}, as a non-negative number. */
  public static BigInteger field(BigInteger n, long start, long end, Meter meter) {
    BigInteger upper = shift(n, -start, meter);
    long width = end - start;
    return upper.subtract(shift(shift(upper, -width, meter), width, meter));
  }

  /** Returns {@code n} with the low bits of {@code source} from {@code start} up to {@code end}. */
  public static BigInteger replace(
      BigInteger n, BigInteger source, long start, long end, Meter meter) {
    BigInteger changes = field(shift(n, -start, meter).xor(source), 0, end - start, meter);
    return n.xor(shift(changes, start, meter));
  }

  /** Reverses a non-negative number of at most {@code width} bits. */
  public static BigInteger reverse(BigInteger field, long width, Meter meter) {
    byte[] bytes = field.toByteArray();
    byte[] reversed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      reversed[bytes.length - 1 - i] = (byte) (Integer.reverse(bytes[i]) >>> 24);
      meter.work(1);
    }
    return shift(new BigInteger(1, reversed), width - (long) Byte.SIZE * bytes.length, meter);
  }
}
