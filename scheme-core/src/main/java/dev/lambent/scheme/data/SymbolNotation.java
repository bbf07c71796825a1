package dev.lambent.scheme.data;

/** Spells a symbol so that any R7RS reader gives it back. */
final class SymbolNotation {
  private static final String PUNCTUATION = "!$%&*/:<=>?^_~+-.@";
  private static final String ESCAPED = "|\\\007\b\t\n\r";
  private static final String ESCAPES = "|\\abtnr";

  private SymbolNotation() {}

  /**
   * Returns the name as it is if it is a plain identifier, and otherwise between vertical lines.
   */
  static String of(String name) {
    if (isPlain(name)) {
      return name;
    }
    StringBuilder text = new StringBuilder("|");
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int escape = ESCAPED.indexOf(c);
      if (escape >= 0) {
        text.append('\\').append(ESCAPES.charAt(escape));
      } else if (Character.isISOControl(c) || (c != ' ' && Character.isSpaceChar(c))) {
        text.append("\\x").append(Integer.toHexString(c)).append(';');
      } else {
        text.append(c);
      }
    }
    return text.append('|').toString();
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && !isDigit(name, i) && PUNCTUATION.indexOf(c) < 0) {
        return false;
      }
    }
    // After a comma, a leading @ would read as part of the comma.
    return !name.isEmpty() && !name.equals(".") && name.charAt(0) != '@' && !startsLikeNumber(name);
  }

  private static boolean startsLikeNumber(String name) {
    boolean signed = name.charAt(0) == '+' || name.charAt(0) == '-';
    int next = signed ? 1 : 0;
    if (isDigit(name, name.startsWith(".", next) ? next + 1 : next)) {
      return true;
    }
    return signed
        && ((name.length() == 2 && "iI.".indexOf(name.charAt(1)) >= 0)
            || name.regionMatches(true, 1, "inf.0", 0, 5)
            || name.regionMatches(true, 1, "nan.0", 0, 5));
  }

  private static boolean isDigit(String name, int index) {
    return index < name.length() && name.charAt(index) >= '0' && name.charAt(index) <= '9';
  }
}
