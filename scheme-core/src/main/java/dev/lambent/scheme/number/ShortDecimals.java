package dev.lambent.scheme.number;

import org.jspecify.annotations.Nullable;

/** Reads the numbers that most text holds, such as {@code -12} and {@code 3.75}, in one pass. */
final class ShortDecimals {
  /**
   * With a point, so many digits and their power of ten are exact doubles: dividing rounds once.
   */
  private static final int MAX_DIGITS = 15;

  private ShortDecimals() {}

  /**
   * Returns the number that {@code text}, which is not empty, stands for; null if it is not such.
   */
  static @Nullable Object parse(String text) {
    int length = text.length();
    boolean negative = text.charAt(0) == '-';
    int start = negative ? 1 : 0;
    if (length - start > MAX_DIGITS + 1) {
      return null;
    }
    long significand = 0;
    long scale = 0;
    int digits = 0;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        significand = significand * 10 + (c - '0');
        scale *= 10;
        digits++;
      } else if (c == '.' && scale == 0) {
        scale = 1;
      } else {
        return null;
      }
    }
    if (digits == 0) {
      return null;
    } else if (scale == 0) {
      return negative ? -significand : significand;
    }
    double size = (double) significand / (double) scale;
    return negative ? -size : size;
  }
}
