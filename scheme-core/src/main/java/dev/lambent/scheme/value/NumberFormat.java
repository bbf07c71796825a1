package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Writes numbers in Scheme notation, so that they read back as the same number. */
public final class NumberFormat {
  /** The size of the largest integer that the JDK converts in one go. */
  private static final int PIECE_BITS = 1 << 15;

  private NumberFormat() {}

  /** Returns {@code number} in a radix from 2 to 36, with no prefix. */
  public static String format(Object number, int radix, Meter meter) {
    if (number instanceof Long integer) {
      return Long.toString(integer, radix);
    } else if (number instanceof Double real) {
      return DoubleFormat.format(real, radix);
    } else if (number instanceof Rational fraction) {
      return integer(fraction.numerator(), radix, meter)
          + "/"
          + integer(fraction.denominator(), radix, meter);
    } else if (number instanceof Complex complex) {
      return complex(complex, radix, meter);
    }
    return integer((BigInteger) number, radix, meter);
  }

  private static String complex(Complex number, int radix, Meter meter) {
    String real = format(number.realPart(), radix, meter);
    String imaginary = format(number.imaginaryPart(), radix, meter);
    boolean signed = imaginary.startsWith("-") || imaginary.startsWith("+");
    String term =
        switch (imaginary) {
          case "1" -> "+";
          case "-1" -> "-";
          default -> signed ? imaginary : "+" + imaginary;
        };
    return (real.equals("0") ? "" : real) + term + "i";
  }

  private static String integer(BigInteger n, int radix, Meter meter) {
    double bitsPerDigit = Math.log(radix) / Math.log(2);
    int digits = (int) (n.bitLength() / bitsPerDigit) + 2;
    meter.allocate(digits);
    if (n.bitLength() <= PIECE_BITS) {
      return piece(n, radix, meter);
    }
    // Halving the number of digits this many times leaves pieces of equal size.
    int levels = Integer.SIZE - Integer.numberOfLeadingZeros(n.bitLength() / PIECE_BITS);
    int pieceDigits = (digits >> levels) + 1;
    BigInteger[] powers = new BigInteger[levels];
    powers[0] = BigIntegers.power(BigInteger.valueOf(radix), pieceDigits, meter);
    for (int i = 1; i < levels; i++) {
      powers[i] = BigIntegers.multiply(powers[i - 1], powers[i - 1], meter);
    }
    List<BigInteger> pieces = new ArrayList<>();
    split(n.abs(), powers, levels, pieces, meter);

    StringBuilder text = new StringBuilder(digits + 1).append(n.signum() < 0 ? "-" : "");
    boolean started = false;
    for (BigInteger piece : pieces) {
      if (started || piece.signum() != 0) {
        String written = piece(piece, radix, meter);
        text.append("0".repeat(started ? pieceDigits - written.length() : 0)).append(written);
        started = true;
      }
    }
    return text.toString();
  }

  /** Adds the digits of {@code n} in base {@code powers[0]}, the most significant first. */
  private static void split(
      BigInteger n, BigInteger[] powers, int level, List<BigInteger> pieces, Meter meter) {
    if (level == 0) {
      pieces.add(n);
      return;
    }
    for (BigInteger half : BigIntegers.divide(n, powers[level - 1], meter)) {
      split(half, powers, level - 1, pieces, meter);
    }
  }

  private static String piece(BigInteger n, int radix, Meter meter) {
    long words = n.bitLength() / Long.SIZE;
    meter.work(words * words);
    return n.toString(radix);
  }
}
