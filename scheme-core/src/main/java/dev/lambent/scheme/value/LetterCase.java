package dev.lambent.scheme.value;

import java.util.Locale;

/**
 * Unicode's case mappings and case folding, the same in every locale.
 *
 * <p>The JDK has no folding, but it follows from the two mappings, with a few exceptions. Whole
 * strings are mapped here a character at a time, because the JDK's own methods take quadratic time
 * on text with many characters that expand, or with many sigmas.
 */
public enum LetterCase {
  UPPER,
  LOWER,
  FOLDED;

  private static final int ASCII_END = 0x80;
  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_SMALL_I = 0x131;
  private static final int DOT_ABOVE = 0x307;
  private static final int CAPITAL_SIGMA = 0x3A3;
  private static final int FINAL_SIGMA = 0x3C2;

  /** The punctuation that may stand inside a word. */
  private static final String MID_WORD =
      "'.:\u00B7\u0387\u055F\u05F4\u2018\u2019\u2024\u2027\uFE13\uFE52\uFE55\uFF07\uFF0E\uFF1A";

  /** Returns the simple mapping of a character, which is always one character. */
  public int map(int codePoint) {
    if (this == UPPER) {
      return Character.toUpperCase(codePoint);
    } else if (this == LOWER || codePoint < ASCII_END) {
      return Character.toLowerCase(codePoint);
    } else if (codePoint == DOTTED_CAPITAL_I || codePoint == DOTLESS_SMALL_I) {
      return codePoint;
    }
    int upper = Character.toUpperCase(codePoint);
    boolean cherokee = upper >= 0x13A0 && upper <= 0x13F5;
    return cherokee ? upper : Character.toLowerCase(upper);
  }

  /** Returns the full mapping of a string, which may be longer. */
  public SchemeString map(Meter meter, SchemeString string) {
    meter.allocate((long) string.length() * string.width());
    StringBuilder text = new StringBuilder(string.length());
    for (int i = 0; i < string.length(); i++) {
      int codePoint = string.codePointAt(i);
      meter.work(1);
      if (codePoint < ASCII_END) {
        text.append((char) map(codePoint));
      } else if (this == LOWER && codePoint == CAPITAL_SIGMA && endsWord(string, i)) {
        text.append((char) FINAL_SIGMA);
      } else {
        appendFull(text, codePoint);
      }
    }
    return SchemeString.of(text.toString());
  }

  /** Returns whether a character is upper, lower or title case. */
  public static boolean isCased(int codePoint) {
    return Character.isLowerCase(codePoint)
        || Character.isUpperCase(codePoint)
        || Character.isTitleCase(codePoint);
  }

  private void appendFull(StringBuilder text, int codePoint) {
    if (this == UPPER) {
      text.append(fullUpper(codePoint));
    } else if (codePoint == DOTTED_CAPITAL_I) {
      text.append('i').append((char) DOT_ABOVE);
    } else if (this == LOWER || codePoint == DOTLESS_SMALL_I) {
      text.appendCodePoint(map(codePoint));
    } else {
      String upper = fullUpper(map(codePoint));
      for (int i = 0; i < upper.length(); i = upper.offsetByCodePoints(i, 1)) {
        text.appendCodePoint(map(upper.codePointAt(i)));
      }
    }
  }

  private static String fullUpper(int codePoint) {
    return Character.toString(codePoint).toUpperCase(Locale.ROOT);
  }

  private static boolean endsWord(SchemeString string, int index) {
    return hasCasedNeighbour(string, index, -1) && !hasCasedNeighbour(string, index, 1);
  }

  private static boolean hasCasedNeighbour(SchemeString string, int index, int step) {
    for (int i = index + step; i >= 0 && i < string.length(); i += step) {
      if (!isCaseIgnorable(string.codePointAt(i))) {
        return isCased(string.codePointAt(i));
      }
    }
    return false;
  }

  private static boolean isCaseIgnorable(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK,
          Character.FORMAT,
          Character.MODIFIER_LETTER,
          Character.MODIFIER_SYMBOL ->
          true;
      default -> MID_WORD.indexOf(codePoint) >= 0;
    };
  }
}
