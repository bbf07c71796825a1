package dev.lambent.scheme.cli;

import java.util.ArrayList;
import java.util.List;

/**
 * A piece of text that is being typed. Unlike the reader, this scanner takes any text, however
 * wrong or unfinished, and knows just enough to colour and indent it.
 *
 * @param unfinished whether the text ended inside this string or comment
 */
record Token(Kind kind, int start, int end, boolean unfinished) {
  enum Kind {
    OPEN,
    CLOSE,
    /** A quote or its kin, which belongs to the datum that follows. */
    PREFIX,
    STRING,
    COMMENT,
    /** A name, a number, a character or a boolean. */
    ATOM
  }

  private static final String DELIMITERS = "()[]\";'`,";

  static List<Token> scan(String text) {
    List<Token> tokens = new ArrayList<>();
    int position = 0;
    while (position < text.length()) {
      if (Character.isWhitespace(text.charAt(position))) {
        position++;
      } else {
        Token token = at(text, position);
        tokens.add(token);
        position = token.end;
      }
    }
    return tokens;
  }

  String in(String text) {
    return text.substring(start, end);
  }

  private static Token at(String text, int start) {
    if (text.startsWith("#|", start)) {
      return blockComment(text, start);
    } else if (text.startsWith("#;", start) || text.startsWith(",@", start)) {
      return new Token(Kind.PREFIX, start, start + 2, false);
    }
    return switch (text.charAt(start)) {
      case '(', '[' -> new Token(Kind.OPEN, start, start + 1, false);
      case ')', ']' -> new Token(Kind.CLOSE, start, start + 1, false);
      case '\'', '`', ',' -> new Token(Kind.PREFIX, start, start + 1, false);
      case '"' -> quoted(Kind.STRING, text, start);
      case '|' -> quoted(Kind.ATOM, text, start);
      case ';' -> {
        int newline = text.indexOf('\n', start);
        yield new Token(Kind.COMMENT, start, newline < 0 ? text.length() : newline, false);
      }
      default -> atom(text, start);
    };
  }

  private static Token quoted(Kind kind, String text, int start) {
    int end = start + 1;
    while (end < text.length() && text.charAt(end) != text.charAt(start)) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    return new Token(kind, start, Math.min(end + 1, text.length()), end >= text.length());
  }

  private static Token blockComment(String text, int start) {
    int open = 1;
    int end = start + 2;
    while (open > 0 && end < text.length()) {
      int change = text.startsWith("#|", end) ? 1 : text.startsWith("|#", end) ? -1 : 0;
      open += change;
      end += change == 0 ? 1 : 2;
    }
    return new Token(Kind.COMMENT, start, end, open > 0);
  }

  private static Token atom(String text, int start) {
    int end = Math.min(text.length(), start + (text.startsWith("#\\", start) ? 3 : 1));
    while (end < text.length()
        && !Character.isWhitespace(text.charAt(end))
        && DELIMITERS.indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String atom = text.substring(start, end);
    return new Token(
        atom.equals("#") || atom.equals("#u8") ? Kind.PREFIX : Kind.ATOM, start, end, false);
  }
}
