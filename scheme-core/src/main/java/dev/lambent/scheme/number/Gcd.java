package dev.lambent.scheme.number;

import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Meter;
import java.math.BigInteger;

/**
 * Greatest common divisors, by Lehmer's method (Knuth, section 4.5.2). {@code BigInteger.gcd}
 * removes a bit or two in each pass over the numbers, and cannot be interrupted. This runs Euclid's
 * algorithm on the leading bits for as long as they decide the quotients, and so removes about 30.
 */
final class Gcd {
  private static final int LEADING_BITS = 62;

  private Gcd() {}

  /** Neither argument is negative. */
  static long of(long a, long b) {
    if (a == 0 || b == 0) {
      return a | b;
    }
    int twos = Long.numberOfTrailingZeros(a | b);
    long odd = a >> Long.numberOfTrailingZeros(a);
    for (long other = b; other != 0; ) {
      other >>= Long.numberOfTrailingZeros(other);
      long difference = Math.abs(other - odd);
      odd = Math.min(odd, other);
      other = difference;
    }
    return odd << twos;
  }

  static BigInteger of(BigInteger a, BigInteger b, Meter meter) {
    BigInteger[] pair = {a.abs().max(b.abs()), a.abs().min(b.abs())};
    if (pair[1].equals(BigInteger.ONE)) {
      return BigInteger.ONE;
    }
    while (pair[0].bitLength() >= Long.SIZE) {
      if (pair[1].signum() == 0) {
        return pair[0];
      }
      meter.work(pair[0].bitLength() / Byte.SIZE);
      shrink(pair, meter);
    }
    return BigInteger.valueOf(of(pair[0].longValue(), pair[1].longValue()));
  }

  /** Replaces a pair, the larger first, by a smaller pair with the same divisors. */
  private static void shrink(BigInteger[] pair, Meter meter) {
    BigInteger u = pair[0];
    BigInteger v = pair[1];
    int dropped = u.bitLength() - LEADING_BITS;
    long x = u.shiftRight(dropped).longValue();
    long y = v.shiftRight(dropped).longValue();
    // The steps so far take (u, v) to (a u + b v, c u + d v).
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y + c != 0 && y + d != 0) {
      long quotient = (x + a) / (y + c);
      if (quotient != (x + b) / (y + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextY = x - quotient * y;
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    pair[0] = b == 0 ? v : combine(a, u, b, v);
    pair[1] = b == 0 ? BigIntegers.divide(u, v, meter)[1] : combine(c, u, d, v);
  }

  private static BigInteger combine(long a, BigInteger u, long b, BigInteger v) {
    return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
  }
}
