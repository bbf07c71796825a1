package dev.lambent.scheme.reader;

import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.value.Char;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The classes of characters in the lexical syntax, and the two ways to spell out a character. */
final class Characters {
  /** What the methods here return for text that spells no character. */
  static final int NONE = -1;

  private static final String PUNCTUATION = "()[]{}\";|'`,";
  private static final boolean[] IN_WORD = new boolean[128];

  static {
    for (int c = '!'; c <= '~'; c++) {
      IN_WORD[c] = PUNCTUATION.indexOf(c) < 0;
    }
  }

  private Characters() {}

  /** Returns whether {@code c} is an ASCII character that can be in an identifier or a number. */
  static boolean isPlain(int c) {
    return (c & ~0x7F) == 0 && IN_WORD[c];
  }

  /** Counts no-break spaces, and the byte-order marks inside files that were joined. */
  static boolean isWhitespace(int c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return c == 0x85 || c == 0xFEFF || Character.isSpaceChar(c);
  }

  static boolean isDelimiter(int c) {
    return (c > ' ' && c <= '~') ? !IN_WORD[c] : (c == TextInput.END || isWhitespace(c));
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Returns why {@code c} is a mistake outside strings and comments, or null if it is none. */
  static @Nullable String objection(int c) {
    if (c == '“' || c == '”' || c == '„') {
      return "expected a straight quote \", got the curly quote " + (char) c;
    } else if (c == '‘' || c == '’') {
      return "expected a straight quote ', got the curly quote " + (char) c;
    } else if (c == 0) {
      return "expected text, got a zero character: is this binary data, or UTF-16 read as UTF-8?";
    } else if (Character.isISOControl(c) || c == 0x200B || c == 0x2060) {
      String hex = Integer.toHexString(0x10000 | c).substring(1).toUpperCase(Locale.ROOT);
      return "expected a visible character, got the invisible U+" + hex;
    }
    return null;
  }

  /** Returns the character that {@code #\name} stands for, or {@link #NONE}. */
  static int named(String name) {
    return switch (name) {
      case "alarm" -> 7;
      case "backspace" -> '\b';
      case "delete", "rubout" -> 0x7F;
      case "escape", "altmode", "esc" -> 0x1B;
      case "newline", "linefeed" -> '\n';
      case "null", "nul" -> 0;
      case "page" -> '\f';
      case "return" -> '\r';
      case "space" -> ' ';
      case "tab" -> '\t';
      default -> name.startsWith("x") ? scalar(name.substring(1)) : NONE;
    };
  }

  /** Returns the Unicode scalar value with these hexadecimal digits, or {@link #NONE}. */
  static int scalar(String digits) {
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = hexDigit(digits.charAt(i));
      value = value * 16 + digit;
      if (digit == NONE || value > Character.MAX_CODE_POINT) {
        return NONE;
      }
    }
    return digits.isEmpty() || !Char.isScalar(value) ? NONE : value;
  }

  static int hexDigit(int c) {
    return c < 0x80 ? Character.digit(c, 16) : NONE;
  }

  /** Folds case as {@code #!fold-case} does. */
  static String fold(String name) {
    return name.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT).replace('ς', 'σ');
  }
}
