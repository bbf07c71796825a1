package dev.lambent.scheme.reader;

import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.value.Meter;

/** Reads the inside of a {@code "string"} or a {@code |symbol|}. */
final class QuotedText {
  private final TextInput input;
  private final Meter meter;
  private final char quote;
  private final long opened;

  private QuotedText(TextInput input, Meter meter, char quote) {
    this.input = input;
    this.meter = meter;
    this.quote = quote;
    opened = input.offset();
  }

  /** Returns the text between the quote that comes next and the one that closes it. */
  static String read(TextInput input, Meter meter, char quote) {
    return new QuotedText(input, meter, quote).read();
  }

  private String read() {
    input.skip(1);
    String text = plainRun();
    if (peek() != quote) {
      StringBuilder whole = new StringBuilder(text);
      while (peek() != quote) {
        if (skipLineEnd()) {
          whole.append('\n');
        } else {
          escape(whole);
        }
        whole.append(plainRun());
      }
      text = whole.toString();
    }
    input.skip(1);
    return text;
  }

  /** Reads the characters that stand for themselves. */
  private String plainRun() {
    int length = 0;
    int c = input.peek(meter, 0);
    while (c != quote && c != '\\' && c != '\r' && c != TextInput.END) {
      c = input.peek(meter, ++length);
    }
    meter.allocate(length + 1L);
    return input.take(length);
  }

  private void escape(StringBuilder text) {
    long start = input.offset();
    input.skip(1);
    int c = peek();
    int simple = "abtnr\"\\|".indexOf(c);
    if (simple >= 0) {
      input.skip(1);
      text.append("\007\b\t\n\r\"\\|".charAt(simple));
    } else if (c == 'x' || c == 'X') {
      input.skip(1);
      text.appendCodePoint(hexEscape(start));
    } else if (Characters.isWhitespace(c)) {
      skipBlanks();
      if (!skipLineEnd()) {
        throw Misread.wrong("expected the end of the line after \\ and a space", start, start + 1);
      }
      skipBlanks();
    } else {
      String got = Character.toString(input.peekCodePoint(meter, 0));
      throw Misread.wrong(
          "expected one of a b t n r x \" \\ | after \\, got "
              + got
              + " (a backslash is written \\\\)",
          start,
          start + 1 + got.length());
    }
  }

  private int hexEscape(long start) {
    int length = 0;
    while (Characters.hexDigit(input.peek(meter, length)) != Characters.NONE) {
      length++;
    }
    String digits = input.take(length);
    String got = "\\x" + Misread.excerpt(digits);
    if (peek() != ';' || digits.isEmpty()) {
      throw Misread.wrong(
          "expected hexadecimal digits and a semicolon, as in \\x41;, got " + got,
          start,
          input.offset());
    }
    input.skip(1);
    int scalar = Characters.scalar(digits);
    if (scalar == Characters.NONE) {
      throw Misread.wrong(
          "expected a Unicode scalar value, got " + got + ";", start, input.offset());
    }
    return scalar;
  }

  private void skipBlanks() {
    for (int c = peek(); c != '\n' && c != '\r' && Characters.isWhitespace(c); c = peek()) {
      input.skip(1);
    }
  }

  /** Passes over an LF, a CRLF or a CR, and returns whether there was one. */
  private boolean skipLineEnd() {
    int c = peek();
    if (c != '\n' && c != '\r') {
      return false;
    }
    input.skip(c == '\r' && input.peek(meter, 1) == '\n' ? 2 : 1);
    return true;
  }

  /** Returns the next unit, which must exist. */
  private int peek() {
    int c = input.peek(meter, 0);
    if (c == TextInput.END) {
      String what = quote == '"' ? "string" : "symbol";
      throw Misread.unfinished(quote + " to close this " + what, opened, 1);
    }
    return c;
  }
}
