package dev.lambent.scheme.value;

import java.math.BigInteger;

/**
 * The {@code BigInteger} operations that take more than linear time, under a {@link Meter}.
 *
 * <p>The JDK's own cannot be interrupted, so they are given only pieces that take a few
 * milliseconds. Larger operands are split in halves, which keeps the time well below quadratic and
 * the recursion about a dozen levels deep.
 */
public final class BigIntegers {
  /** The size of the largest exact integer: about 80 million decimal digits. */
  public static final int MAX_BITS = 1 << 28;

  /** The size of the largest operand that the JDK multiplies or divides in one go. */
  static final int PIECE_BITS = 1 << 17;

  private BigIntegers() {}

  /** Asks for room for an integer of this size, before it is computed. */
  public static void reserve(long bits, Meter meter) {
    meter.allocate(bits / Byte.SIZE);
    if (bits > MAX_BITS) {
      throw Fault.of("the result is too large: an exact integer has at most " + MAX_BITS + " bits");
    }
  }

  public static BigInteger multiply(BigInteger a, BigInteger b, Meter meter) {
    reserve((long) a.bitLength() + b.bitLength(), meter);
    return product(a, b, meter);
  }

  /** Karatsuba's method. It keeps a square a square, which the JDK computes faster. */
  @SuppressWarnings("ReferenceEquality")
  private static BigInteger product(BigInteger a, BigInteger b, Meter meter) {
    int longer = a.bitLength();
    int shorter = b.bitLength();
    if (longer < shorter) {
      return product(b, a, meter);
    } else if (longer <= PIECE_BITS || shorter <= Long.SIZE) {
      meter.work(words(longer) * words(shorter));
      return a.multiply(b);
    }
    meter.work(words(longer));
    int half = longer / 2;
    BigInteger aHigh = a.shiftRight(half);
    BigInteger aLow = a.subtract(aHigh.shiftLeft(half));
    if (shorter <= half) {
      return product(aHigh, b, meter).shiftLeft(half).add(product(aLow, b, meter));
    }
    BigInteger bHigh = a == b ? aHigh : b.shiftRight(half);
    BigInteger bLow = a == b ? aLow : b.subtract(bHigh.shiftLeft(half));
    BigInteger high = product(aHigh, bHigh, meter);
    BigInteger low = product(aLow, bLow, meter);
    BigInteger aSum = aHigh.add(aLow);
    BigInteger middle =
        product(aSum, a == b ? aSum : bHigh.add(bLow), meter).subtract(high).subtract(low);
    return high.shiftLeft(half).add(middle).shiftLeft(half).add(low);
  }

  /** Returns the truncated quotient and the remainder. The divisor is not zero. */
  public static BigInteger[] divide(BigInteger dividend, BigInteger divisor, Meter meter) {
    int divisorBits = divisor.bitLength();
    int quotientBits = Math.max(0, dividend.bitLength() - divisorBits);
    meter.allocate(dividend.bitLength() / Byte.SIZE);
    if (dividend.bitLength() <= PIECE_BITS || quotientBits <= Long.SIZE) {
      meter.work(words(quotientBits) * words(divisorBits));
      return dividend.divideAndRemainder(divisor);
    }
    BigInteger[] result =
        divisorBits > quotientBits + Integer.SIZE
            ? divideByLeadingBits(dividend.abs(), divisor.abs(), meter)
            : divideInHalves(dividend.abs(), divisor.abs(), meter);
    return new BigInteger[] {
      dividend.signum() == divisor.signum() ? result[0] : result[0].negate(),
      dividend.signum() > 0 ? result[1] : result[1].negate()
    };
  }

  /** A short quotient depends only on the leading bits, which give it or its successor. */
  private static BigInteger[] divideByLeadingBits(BigInteger a, BigInteger b, Meter meter) {
    int quotientBits = a.bitLength() - b.bitLength();
    int dropped = b.bitLength() - quotientBits - Short.SIZE;
    BigInteger[] leading = divide(a.shiftRight(dropped), b.shiftRight(dropped), meter);
    BigInteger remainder =
        leading[1]
            .shiftLeft(dropped)
            .add(lowBits(a, dropped))
            .subtract(product(leading[0], lowBits(b, dropped), meter));
    return remainder.signum() < 0
        ? new BigInteger[] {leading[0].subtract(BigInteger.ONE), remainder.add(b)}
        : new BigInteger[] {leading[0], remainder};
  }

  /** Long division, with a quotient of two digits. */
  private static BigInteger[] divideInHalves(BigInteger a, BigInteger b, Meter meter) {
    int half = (a.bitLength() - b.bitLength()) / 2;
    BigInteger[] high = divide(a.shiftRight(half), b, meter);
    BigInteger[] low = divide(high[1].shiftLeft(half).add(lowBits(a, half)), b, meter);
    return new BigInteger[] {high[0].shiftLeft(half).add(low[0]), low[1]};
  }

  /** Raises {@code base}, which is not zero, to a power that is not negative. */
  public static BigInteger power(BigInteger base, long exponent, Meter meter) {
    reserve((long) Math.ceil(log2(base) * (double) exponent), meter);
    int twos = base.getLowestSetBit();
    BigInteger odd = base.shiftRight(twos);
    BigInteger result = BigInteger.ONE;
    for (long bit = Long.highestOneBit(exponent); bit != 0; bit >>= 1) {
      result = product(result, result, meter);
      if ((exponent & bit) != 0) {
        result = product(result, odd, meter);
      }
    }
    return result.shiftLeft((int) (twos * exponent));
  }

  /** Returns the binary logarithm of the magnitude of {@code n}, however large. */
  public static double log2(BigInteger n) {
    int dropped = Math.max(0, n.bitLength() - Long.SIZE);
    return dropped + Math.log(Math.abs(n.shiftRight(dropped).doubleValue())) / Math.log(2);
  }

  /** Returns {@code n} modulo 2 to the power of {@code count}. */
  public static BigInteger lowBits(BigInteger n, int count) {
    return n.subtract(n.shiftRight(count).shiftLeft(count));
  }

  private static long words(int bits) {
    return bits / Long.SIZE + 1L;
  }
}
