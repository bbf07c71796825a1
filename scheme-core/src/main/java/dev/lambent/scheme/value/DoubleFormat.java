package dev.lambent.scheme.value;

import java.math.BigInteger;

/**
 * Writes a double with the fewest digits that read back as it. {@code Double.toString} does that
 * only from JDK 19 on.
 *
 * <p>The reals that round to a double form an interval. Measured in the largest power of ten that
 * is no wider than the interval, it holds at least one integer and at most one multiple of ten.
 * That multiple, if there is one, is the shortest decimal; otherwise the nearest integer is. This
 * is the idea of Giulietti's Schubfach algorithm, here in exact arithmetic.
 */
final class DoubleFormat {
  private static final int FRACTION_BITS = 52;
  private static final double LOG10_OF_2 = 0.3010299956639812;
  private static final double LOG10_OF_THREE_QUARTERS = -0.12493873660829995;

  /** The highest power of five that fits a long. */
  private static final int MAX_FIVES = 27;

  /** Magnitudes from 1e-6 to below 1e21 are written with no exponent. */
  private static final int MIN_PLAIN_EXPONENT = -6;

  private static final int MAX_PLAIN_EXPONENT = 20;

  private DoubleFormat() {}

  static String format(double x, int radix) {
    if (!Double.isFinite(x)) {
      return x > 0 ? "+inf.0" : x < 0 ? "-inf.0" : "+nan.0";
    }
    double size = Math.abs(x);
    String text = size == 0 ? "0.0" : radix == 10 ? decimal(size) : positional(size, radix);
    return Double.doubleToRawLongBits(x) < 0 ? "-" + text : text;
  }

  private static String decimal(double x) {
    int twos = unitExponent(x);
    long significand = (long) Math.scalb(x, -twos);
    // Below a power of two, the neighbour is half as far away as the one above.
    boolean lopsided = x - Math.nextDown(x) < Math.ulp(x);
    int tens = (int) Math.floor(twos * LOG10_OF_2 + (lopsided ? LOG10_OF_THREE_QUARTERS : 0));
    // These three count quarters of 10^tens. A tie rounds to the even significand.
    long open = significand & 1;
    long lowest = scaled(4 * significand - (lopsided ? 1 : 2), twos, tens) + open;
    long middle = scaled(4 * significand, twos, tens);
    long highest = scaled(4 * significand + 2, twos, tens) - open;

    long digits = highest / 40 * 10;
    if (4 * digits < lowest) {
      long nearest = (middle + 1 + ((middle >> 2) & 1)) >> 2;
      digits = 4 * nearest < lowest ? nearest + 1 : nearest;
    }
    for (; digits % 10 == 0; digits /= 10) {
      tens++;
    }
    return layOut(Long.toString(digits), tens);
  }

  /** Returns the binary exponent of the last place of {@code x}. */
  private static int unitExponent(double x) {
    return Math.max(Math.getExponent(x), Double.MIN_EXPONENT) - FRACTION_BITS;
  }

  /**
   * Returns n * 2^twos / 10^tens, rounded down and then made odd unless it is exact. So it compares
   * with any even number as the exact quotient does.
   */
  private static long scaled(long n, int twos, int tens) {
    int shift = tens - twos;
    if (tens <= 0 && tens >= -MAX_FIVES && shift > 0 && shift < Long.SIZE) {
      long fives = 1;
      for (int i = tens; i < 0; i++) {
        fives *= 5;
      }
      long low = n * fives;
      long whole = (Math.multiplyHigh(n, fives) << (Long.SIZE - shift)) | (low >>> shift);
      return (low << (Long.SIZE - shift)) == 0 ? whole : whole | 1;
    }
    BigInteger five = BigInteger.valueOf(5);
    BigInteger above = five.pow(Math.max(0, -tens)).shiftLeft(Math.max(0, -shift));
    BigInteger below = five.pow(Math.max(0, tens)).shiftLeft(Math.max(0, shift));
    BigInteger[] division = BigInteger.valueOf(n).multiply(above).divideAndRemainder(below);
    return division[0].longValue() | division[1].signum();
  }

  /** Writes digits * 10^tens, always with a digit on each side of the point. */
  private static String layOut(String digits, int tens) {
    int point = digits.length() + tens;
    int exponent = point - 1;
    if (exponent < MIN_PLAIN_EXPONENT || exponent > MAX_PLAIN_EXPONENT) {
      String fraction = digits.length() > 1 ? digits.substring(1) : "0";
      return digits.charAt(0) + "." + fraction + (exponent < 0 ? "e" : "e+") + exponent;
    } else if (tens >= 0) {
      return digits + "0".repeat(tens) + ".0";
    } else if (point > 0) {
      return digits.substring(0, point) + "." + digits.substring(point);
    }
    return "0." + "0".repeat(-point) + digits;
  }

  /** Other radixes have no exponent. Digits are added until the rest is too small to matter. */
  private static String positional(double x, int radix) {
    // Everything is counted in quarters of the last place.
    int twos = unitExponent(x) - 2;
    BigInteger value = BigInteger.valueOf((long) Math.scalb(x, -twos));
    if (x == Math.rint(x)) {
      return value.shiftLeft(twos).toString(radix) + ".0";
    }
    BigInteger one = BigInteger.ONE.shiftLeft(-twos);
    BigInteger base = BigInteger.valueOf(radix);
    BigInteger rest = value.mod(one);
    BigInteger margin = BigInteger.ONE;
    StringBuilder text = new StringBuilder(value.shiftLeft(twos).toString(radix)).append('.');
    while (true) {
      BigInteger[] next = rest.multiply(base).divideAndRemainder(one);
      rest = next[1];
      margin = margin.multiply(base);
      BigInteger lack = one.subtract(rest);
      boolean last = rest.min(lack).compareTo(margin) < 0;
      int digit = next[0].intValue() + (last && lack.compareTo(rest) < 0 ? 1 : 0);
      text.append(Character.forDigit(digit, radix));
      if (last) {
        return text.toString();
      }
    }
  }
}
