package dev.lambent.scheme.value;

/** How {@code write} spells characters, alone and inside strings. */
final class Notation {
  private Notation() {}

  static String character(int c) {
    return switch (c) {
      case 0 -> "#\\null";
      case 7 -> "#\\alarm";
      case '\b' -> "#\\backspace";
      case '\t' -> "#\\tab";
      case '\n' -> "#\\newline";
      case '\r' -> "#\\return";
      case 0x1B -> "#\\escape";
      case ' ' -> "#\\space";
      case 0x7F -> "#\\delete";
      default -> isVisible(c) ? "#\\" + Character.toString(c) : "#\\x" + Integer.toHexString(c);
    };
  }

  static void appendInString(StringBuilder text, int c) {
    switch (c) {
      case '"' -> text.append("\\\"");
      case '\\' -> text.append("\\\\");
      case 7 -> text.append("\\a");
      case '\b' -> text.append("\\b");
      case '\t' -> text.append("\\t");
      case '\n' -> text.append("\\n");
      case '\r' -> text.append("\\r");
      default -> {
        // The joiners are left alone, because they are part of words and emoji.
        if (c == ' ' || isVisible(c) || c == 0x200C || c == 0x200D) {
          text.appendCodePoint(c);
        } else {
          text.append("\\x").append(Integer.toHexString(c)).append(';');
        }
      }
    }
  }

  private static boolean isVisible(int c) {
    if (c < 0x7F) {
      return c > ' ';
    }
    int type = Character.getType(c);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && !Character.isSpaceChar(c);
  }
}
