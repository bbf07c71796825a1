package dev.lambent.scheme.number;

import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Complex;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Reads numbers, by the grammar of R7RS 7.1.1. It also takes a point in any radix, and the exponent
 * markers of R5RS.
 */
public final class NumberParser {
  /** The most characters that a number in source text may have. */
  public static final int MAX_LITERAL_LENGTH = 100_000;

  /** So many digits fit a long in any radix. */
  private static final int LONG_DIGITS = 12;

  /** The most digits that the JDK converts in one go, which takes it quadratic time. */
  private static final int PIECE_DIGITS = 1000;

  /** The exactness that a prefix asks for. */
  private enum Wanted {
    AS_WRITTEN,
    EXACT,
    INEXACT
  }

  private final String text;
  private final int maxLength;
  private final Meter meter;
  private int radix;
  private int position;
  private Wanted wanted = Wanted.AS_WRITTEN;

  private NumberParser(String text, int radix, int maxLength, Meter meter) {
    this.text = text;
    this.radix = radix;
    this.maxLength = maxLength;
    this.meter = meter;
  }

  /**
   * Returns the number that a literal stands for, or null if it is not one. A prefix overrides
   * {@code radix}, which is from 2 to 36.
   *
   * @throws Fault if the number is longer than {@link #MAX_LITERAL_LENGTH}, or is exact and has an
   *     exponent beyond {@link Numbers#MAX_DECIMAL_SCALE}
   */
  public static @Nullable Object parse(String text, int radix) {
    return parse(text, radix, MAX_LITERAL_LENGTH, Meter.NONE);
  }

  /**
   * The same for text that a running script gives, where the meter stands in for a length limit.
   */
  public static @Nullable Object parse(String text, int radix, Meter meter) {
    return parse(text, radix, Integer.MAX_VALUE, meter);
  }

  private static @Nullable Object parse(String text, int radix, int maxLength, Meter meter) {
    int length = text.length();
    if (length == 0) {
      return null;
    }
    char first = text.charAt(0);
    if (digit(first) >= radix) {
      boolean opensNumber = first == '-' || first == '+' || first == '.' || first == '#';
      if (!opensNumber || length == 1) {
        return null;
      }
    }
    Object usual = radix == 10 ? ShortDecimals.parse(text) : null;
    if (usual != null) {
      return usual;
    }
    NumberParser parser = new NumberParser(text, radix, maxLength, meter);
    return parser.prefixes() ? parser.complex() : null;
  }

  /** Returns the value of an ASCII digit or letter, and for the rest more than any radix. */
  private static int digit(char c) {
    if (c >= '0' && c <= '9') {
      return c - '0';
    }
    char letter = lowerCase(c);
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 10 : Integer.MAX_VALUE;
  }

  private static char lowerCase(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c + ('a' - 'A')) : c;
  }

  private boolean prefixes() {
    boolean hasRadix = false;
    while (accept("#")) {
      char letter = peek();
      position++;
      int named =
          switch (letter) {
            case 'b' -> 2;
            case 'o' -> 8;
            case 'd' -> 10;
            case 'x' -> 16;
            default -> 0;
          };
      if (named != 0 && !hasRadix) {
        radix = named;
        hasRadix = true;
      } else if ((letter == 'e' || letter == 'i') && wanted == Wanted.AS_WRITTEN) {
        wanted = letter == 'e' ? Wanted.EXACT : Wanted.INEXACT;
      } else {
        return false;
      }
    }
    return true;
  }

  private @Nullable Object complex() {
    int start = position;
    Object first = real();
    if (first != null && atEnd()) {
      return first;
    } else if (first != null && accept("@")) {
      Object angle = real();
      return angle != null && atEnd() ? polar(first, angle) : null;
    }
    if (first == null || !atSign()) {
      position = start;
      first = 0L;
    }
    Object imaginary = imaginary();
    return imaginary == null ? null : Complex.of(first, imaginary);
  }

  private @Nullable Object polar(Object magnitude, Object angle) {
    Object number = Complex.polar(magnitude, angle);
    if (wanted == Wanted.EXACT && number instanceof Complex z) {
      return Double.isFinite(z.re()) && Double.isFinite(z.im()) ? Exactness.exact(z) : null;
    }
    return number;
  }

  /** Reads a sign, a coefficient that may be left out, and the {@code i} that ends the text. */
  private @Nullable Object imaginary() {
    int last = text.length() - 1;
    if (!atSign() || lowerCase(text.charAt(last)) != 'i') {
      return null;
    } else if (position + 1 == last) {
      return fraction(peek() == '-', BigInteger.ONE, BigInteger.ONE, Wanted.EXACT);
    }
    Object coefficient = real();
    return position == last ? coefficient : null;
  }

  private @Nullable Object real() {
    boolean negative = peek() == '-';
    if (atSign()) {
      position++;
      if (wanted != Wanted.EXACT && accept("inf.0")) {
        return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      } else if (wanted != Wanted.EXACT && accept("nan.0")) {
        return Double.NaN;
      }
    }
    String whole = digits();
    if (peek() == '.' || atExponent()) {
      return decimal(negative, whole);
    } else if (whole.isEmpty()) {
      return null;
    }
    BigInteger denominator = accept("/") ? integer(digits()) : BigInteger.ONE;
    return denominator.signum() == 0
        ? null
        : fraction(negative, integer(whole), denominator, Wanted.EXACT);
  }

  /** Reads what follows the digits before a point or an exponent. */
  private @Nullable Object decimal(boolean negative, String whole) {
    String places = accept(".") ? digits() : "";
    if (whole.isEmpty() && places.isEmpty()) {
      return null;
    }
    long exponent = 0;
    if (atExponent()) {
      position++;
      boolean down = !accept("+") && accept("-");
      String written = digits();
      if (written.isEmpty()) {
        return null;
      }
      for (int i = 0; i < written.length(); i++) {
        exponent = Math.min(exponent * 10 + digit(written.charAt(i)), Integer.MAX_VALUE);
      }
      exponent = down ? -exponent : exponent;
    }
    if (radix == 10 && wanted != Wanted.EXACT) {
      double size = Double.parseDouble(whole + "." + places + "e" + exponent);
      return negative ? -size : size;
    } else if (Math.abs(exponent) > Numbers.MAX_DECIMAL_SCALE) {
      throw Fault.of("the exponent of an exact number is limited to " + Numbers.MAX_DECIMAL_SCALE);
    }
    long scale = places.length() - exponent;
    BigInteger significand = integer(whole + places);
    return fraction(
        negative,
        BigIntegers.multiply(significand, radixPower(Math.max(0, -scale)), meter),
        radixPower(Math.max(0, scale)),
        Wanted.INEXACT);
  }

  /** Returns a signed fraction, with the exactness that was asked for or else the usual one. */
  private Object fraction(boolean negative, BigInteger above, BigInteger below, Wanted usual) {
    if ((wanted == Wanted.AS_WRITTEN ? usual : wanted) == Wanted.INEXACT) {
      double size = Numbers.toDouble(Fractions.reduce(above, below, meter));
      return negative ? -size : size;
    }
    return Fractions.reduce(negative ? above.negate() : above, below, meter);
  }

  private BigInteger integer(String digits) {
    int length = digits.length();
    if (length <= LONG_DIGITS) {
      return BigInteger.valueOf(length == 0 ? 0 : Long.parseLong(digits, radix));
    } else if (length <= PIECE_DIGITS) {
      meter.work(length);
      return new BigInteger(digits, radix);
    }
    int half = length / 2;
    BigInteger high = integer(digits.substring(0, half));
    return BigIntegers.multiply(high, radixPower(length - half), meter)
        .add(integer(digits.substring(half)));
  }

  private BigInteger radixPower(long exponent) {
    return BigIntegers.power(BigInteger.valueOf(radix), exponent, meter);
  }

  private String digits() {
    int start = position;
    while (digit(peek()) < radix) {
      if (++position > maxLength) {
        throw Fault.of("a number literal is limited to " + maxLength + " characters");
      }
      meter.work(1);
    }
    return text.substring(start, position);
  }

  private boolean accept(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (position + i >= text.length() || lowerCase(text.charAt(position + i)) != word.charAt(i)) {
        return false;
      }
    }
    position += word.length();
    return true;
  }

  private boolean atExponent() {
    return radix == 10 && "esfdl".indexOf(peek()) >= 0;
  }

  private boolean atSign() {
    return peek() == '+' || peek() == '-';
  }

  private boolean atEnd() {
    return position >= text.length();
  }

  /** Returns the next character in lower case, or a space at the end. */
  private char peek() {
    return atEnd() ? ' ' : lowerCase(text.charAt(position));
  }
}
