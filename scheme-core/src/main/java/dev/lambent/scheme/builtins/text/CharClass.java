package dev.lambent.scheme.builtins.text;

/** The members of the standard character sets of SRFI 14, by their Unicode properties. */
enum CharClass {
  LOWER_CASE,
  UPPER_CASE,
  TITLE_CASE,
  LETTER,
  DIGIT,
  LETTER_OR_DIGIT,
  GRAPHIC,
  PRINTING,
  WHITESPACE,
  ISO_CONTROL,
  PUNCTUATION,
  SYMBOL,
  BLANK;

  private static final int NEXT_LINE = 0x85;

  /** Sets of general categories, with one bit for each. */
  private static final int PUNCTUATION_TYPES =
      1 << Character.CONNECTOR_PUNCTUATION
          | 1 << Character.DASH_PUNCTUATION
          | 1 << Character.START_PUNCTUATION
          | 1 << Character.END_PUNCTUATION
          | 1 << Character.INITIAL_QUOTE_PUNCTUATION
          | 1 << Character.FINAL_QUOTE_PUNCTUATION
          | 1 << Character.OTHER_PUNCTUATION;

  private static final int SYMBOL_TYPES =
      1 << Character.MATH_SYMBOL
          | 1 << Character.CURRENCY_SYMBOL
          | 1 << Character.MODIFIER_SYMBOL
          | 1 << Character.OTHER_SYMBOL;

  private static final int INKLESS_TYPES =
      1 << Character.SPACE_SEPARATOR
          | 1 << Character.LINE_SEPARATOR
          | 1 << Character.PARAGRAPH_SEPARATOR
          | 1 << Character.CONTROL
          | 1 << Character.FORMAT
          | 1 << Character.SURROGATE
          | 1 << Character.PRIVATE_USE
          | 1 << Character.UNASSIGNED;

  boolean contains(int c) {
    return switch (this) {
      case LOWER_CASE -> Character.isLowerCase(c);
      case UPPER_CASE -> Character.isUpperCase(c);
      case TITLE_CASE -> Character.isTitleCase(c);
      case LETTER -> Character.isAlphabetic(c);
      case DIGIT -> Character.isDigit(c);
      case LETTER_OR_DIGIT -> Character.isAlphabetic(c) || Character.isDigit(c);
      case GRAPHIC -> !hasType(c, INKLESS_TYPES);
      case PRINTING -> !hasType(c, INKLESS_TYPES) || isWhitespace(c);
      case WHITESPACE -> isWhitespace(c);
      case ISO_CONTROL -> Character.isISOControl(c);
      case PUNCTUATION -> hasType(c, PUNCTUATION_TYPES);
      case SYMBOL -> hasType(c, SYMBOL_TYPES);
      case BLANK -> c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR;
    };
  }

  /** Unicode's White_Space property, which is not what Java calls whitespace. */
  static boolean isWhitespace(int c) {
    return (c >= '\t' && c <= '\r') || c == NEXT_LINE || Character.isSpaceChar(c);
  }

  private static boolean hasType(int c, int types) {
    return (types >>> Character.getType(c) & 1) != 0;
  }
}
