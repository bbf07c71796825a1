package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.number.NumberParser;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.Special;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns JSON text (RFC 8259) into the events of SRFI 180, one text after another.
 *
 * <p>It is given one character at a time, because characters may come from a Scheme generator,
 * which Java cannot call. A number or a word such as {@code true} ends only at the character after
 * it, which is then {@linkplain #isHolding held}, and must be given again.
 */
@Noun("a JSON scanner")
final class JsonScanner {
  static final int END = TextInput.END;

  /** What separates the texts of a sequence (RFC 7464). */
  private static final int RECORD_SEPARATOR = 0x1E;

  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][+-]?[0-9]++)?");

  private enum State {
    BETWEEN_TOKENS,
    WORD,
    STRING,
    ESCAPE,
    HEX_DIGITS
  }

  /** The procedure that the script called. */
  final String who;

  private final boolean sequence;
  private final long maxDepth;
  private final double maxCharacters;
  private final JsonNesting nesting = new JsonNesting();
  private final StringBuilder token = new StringBuilder();

  private State state = State.BETWEEN_TOKENS;
  private boolean afterSeparator;
  private boolean holding;
  private int current;
  private int hexDigitsLeft;
  private int escapedUnit;

  /** How many characters of this text have been passed. */
  private long count;

  private long line = 1;
  private long column = 1;

  JsonScanner(String who, boolean sequence, double maxDepth, double maxCharacters) {
    this.who = who;
    this.sequence = sequence;
    this.maxDepth = (long) Math.min(maxDepth, JsonNesting.MAX_DEPTH);
    this.maxCharacters = maxCharacters;
  }

  /** Returns whether an array or an object is open. */
  boolean isInside() {
    return nesting.depth() > 0;
  }

  boolean isHolding() {
    return holding;
  }

  /** Returns the character that was last given. */
  int current() {
    return current;
  }

  /** Returns the next event of {@code port}. A character that is held stays in the port. */
  Object next(Meter meter, TextInput port) {
    synchronized (port) {
      line = port.line();
      column = port.column();
      while (true) {
        int c = port.peekCodePoint(meter, 0);
        Object event = accept(meter, c);
        if (!holding && c != END) {
          port.skip(Character.charCount(c));
        }
        if (event != null) {
          return event == Special.EOF ? port.takeEnd() : event;
        }
      }
    }
  }

  /** Takes a character or {@link #END}, and returns the event that it completes, if any. */
  @Nullable Object accept(Meter meter, int c) {
    meter.allocate(Character.BYTES);
    boolean afterReturn = current == '\r' && !holding;
    current = c;
    holding = false;
    Object event =
        switch (state) {
          case BETWEEN_TOKENS -> betweenTokens(c);
          case WORD -> inWord(c);
          case STRING -> inString(c);
          case ESCAPE -> afterBackslash(c);
          case HEX_DIGITS -> inHexDigits(c);
        };
    if (!holding && c != END && ++count > maxCharacters) {
      throw error(
          "the text is longer than the limit of " + (long) maxCharacters + " characters", 0);
    }
    if (event != null && !isInside()) {
      count = 0;
    }
    if (!holding) {
      boolean endsLine = c == '\n' || c == '\r';
      line += endsLine && !(afterReturn && c == '\n') ? 1 : 0;
      column = endsLine ? 1 : column + 1;
    }
    return event;
  }

  private @Nullable Object betweenTokens(int c) {
    if (c == ' ' || c == '\t' || c == '\n' || c == '\r') {
      return null;
    } else if (!isInside() && (c == END || (sequence && c == RECORD_SEPARATOR))) {
      return c == END ? Special.EOF : null;
    }
    char closer = nesting.inObject() ? '}' : ']';
    if (c == closer && nesting.mayClose() && !afterSeparator) {
      nesting.close();
      return c == '}' ? JsonNesting.OBJECT_END : JsonNesting.ARRAY_END;
    }
    String separator = nesting.separator();
    if (!separator.isEmpty() && !afterSeparator) {
      if (c != separator.charAt(0)) {
        throw unexpected(nesting.mayClose() ? "a comma or " + closer : "a colon");
      }
      afterSeparator = true;
      return null;
    }
    afterSeparator = false;
    return beginValue(c);
  }

  private @Nullable Object beginValue(int c) {
    token.setLength(0);
    if (c == '"') {
      state = State.STRING;
      return null;
    } else if (nesting.wantsKey()) {
      throw unexpected("a key in double quotes");
    } else if (isInWord(c)) {
      state = State.WORD;
      return inWord(c);
    } else if (c != '[' && c != '{') {
      throw unexpected("a value");
    } else if (nesting.depth() >= maxDepth) {
      throw error("the nesting is deeper than the limit of " + maxDepth, 0);
    }
    nesting.open(c == '{');
    return c == '{' ? JsonNesting.OBJECT_START : JsonNesting.ARRAY_START;
  }

  /** Takes more than is valid, so that {@code 1/2} is refused and not read as 1. */
  private static boolean isInWord(int c) {
    return c > ' ' && c < 0x7F && "[]{},:\"".indexOf(c) < 0;
  }

  private @Nullable Object inWord(int c) {
    if (isInWord(c)) {
      token.append((char) c);
      return null;
    }
    holding = true;
    String word = token.toString();
    return finish(
        switch (word) {
          case "true" -> true;
          case "false" -> false;
          case "null" -> JsonNesting.NULL;
          default -> number(word);
        });
  }

  private Object number(String word) {
    if (word.length() > NumberParser.MAX_LITERAL_LENGTH) {
      throw error(
          "expected a number of at most " + NumberParser.MAX_LITERAL_LENGTH + " characters",
          word.length());
    }
    Object number = NUMBER.matcher(word).matches() ? NumberParser.parse(word, 10) : null;
    if (number == null || (number instanceof Double real && real.isInfinite())) {
      String shown = word.length() > 40 ? word.substring(0, 40) + "..." : word;
      String expected = number == null ? "a value" : "a number in the range of a double";
      throw error("expected " + expected + ", got " + shown, word.length());
    }
    return number;
  }

  private @Nullable Object inString(int c) {
    if (c != '\\' && wantsLowSurrogate()) {
      throw unexpected("the second half of a surrogate pair");
    } else if (c == '"') {
      return finish(SchemeString.of(token.toString()));
    } else if (c == '\\') {
      state = State.ESCAPE;
    } else if (c < ' ') {
      throw unexpected(c == END ? "\" to close the string" : "an escape for a control character");
    } else {
      token.appendCodePoint(c);
    }
    return null;
  }

  private @Nullable Object afterBackslash(int c) {
    int simple = "\"\\/bfnrt".indexOf(c);
    if (c == 'u') {
      state = State.HEX_DIGITS;
      hexDigitsLeft = 4;
      escapedUnit = 0;
    } else if (simple < 0) {
      throw unexpected("one of \" \\ / b f n r t u after \\");
    } else {
      appendEscaped("\"\\/\b\f\n\r\t".charAt(simple), 1);
    }
    return null;
  }

  private @Nullable Object inHexDigits(int c) {
    int digit = c < 0x80 ? Character.digit(c, 16) : -1;
    if (digit < 0) {
      throw unexpected("a hexadecimal digit");
    }
    escapedUnit = escapedUnit * 16 + digit;
    if (--hexDigitsLeft == 0) {
      appendEscaped((char) escapedUnit, 5);
    }
    return null;
  }

  /** Half of a surrogate pair is no character, so no Scheme string can hold it. */
  private void appendEscaped(char unit, int sinceBackslash) {
    if (Character.isLowSurrogate(unit) != wantsLowSurrogate()) {
      throw error("expected both halves of a surrogate pair, got one", sinceBackslash);
    }
    token.append(unit);
    state = State.STRING;
  }

  private boolean wantsLowSurrogate() {
    return !token.isEmpty() && Character.isHighSurrogate(token.charAt(token.length() - 1));
  }

  private Object finish(Object value) {
    state = State.BETWEEN_TOKENS;
    nesting.pass();
    return value;
  }

  private Fault unexpected(String expected) {
    boolean plain = current > ' ' && current < 0x7F;
    String got =
        current == END
            ? "the end of the text"
            : plain ? Character.toString(current) : Printer.brief(Char.of(current));
    return error("expected " + expected + ", got " + got, 0);
  }

  /** Returns a complaint about the place that is {@code back} columns before this character. */
  private Fault error(String reason, int back) {
    return JsonNesting.error(reason + " (line " + line + ", column " + (column - back) + ")")
        .in(who);
  }
}
