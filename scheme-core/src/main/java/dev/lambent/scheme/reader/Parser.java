package dev.lambent.scheme.reader;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Printer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts tokens together into data (R7RS 7.1.2), with no recursion.
 *
 * <p>Each list, vector, quote mark, label or datum comment that is not yet whole is an {@link Open}
 * on a chain. The finished parts of all of them wait on one stack. Inside a label or a bytevector
 * the parts are plain data even in a program, and the whole becomes one literal.
 */
final class Parser {
  /** About what a datum takes in memory, with its position. */
  private static final int DATUM_BYTES = 48;

  /** Far past the limit on code, so as to admit deep quoted data, yet reached in a small heap. */
  private static final int MAX_SOURCE_NESTING = 1 << 20;

  private final Lexer lexer;
  private final Meter meter;
  private final Builder outermost;
  private final boolean tagBrackets;

  private Object[] parts = new Object[16];
  private int partCount;
  private @Nullable Open open;
  private @Nullable Map<Object, Label> labels;

  /** A datum that has begun. */
  private static final class Open {
    final Token token;
    final long start;
    final int firstPart;
    final int level;
    final @Nullable Open outer;

    /** What makes the parts. */
    Builder builder;

    @Nullable Label label;

    /** Whether a dot was read, and whether the datum after it was. */
    boolean sawDot;

    boolean sawTail;

    /** Whether the last part is the tail of a dotted list. */
    boolean dotted;

    Open(Token token, long start, int firstPart, @Nullable Open outer, Builder builder) {
      this.token = token;
      this.start = start;
      this.firstPart = firstPart;
      this.outer = outer;
      level = outer == null ? 1 : outer.level + 1;
      this.builder = builder;
    }
  }

  Parser(TextInput input, Meter meter, Builder builder, boolean tagBrackets) {
    this.meter = meter;
    this.tagBrackets = tagBrackets;
    outermost = builder;
    lexer = new Lexer(input, meter, builder != Builder.DATA);
  }

  /** Returns the next datum, or null at the end of the text. Throws {@link Misread}. */
  @Nullable Object next() {
    labels = null;
    while (true) {
      meter.allocate(DATUM_BYTES);
      Token token = lexer.next();
      Object datum;
      if (token == Token.END) {
        checkNothingIsOpen();
        return null;
      } else if (token == Token.CLOSE) {
        datum = close();
      } else {
        datum = begin(token);
      }
      while (datum != null) {
        if (open == null) {
          return datum;
        }
        datum = deliver(open, datum);
      }
    }
  }

  /** Takes a token that closes nothing. Returns the datum, if the token is a whole one. */
  private @Nullable Object begin(Token token) {
    Open outer = open;
    if (outer != null && token != Token.DATUM_COMMENT) {
      checkAllowedIn(outer, token);
    }
    if (token == Token.ATOM) {
      return builder().atom(lexer.value, lexer.start, lexer.end());
    } else if (token == Token.REFERENCE) {
      return builder().atom(referent(), lexer.start, lexer.end());
    } else if (token == Token.DOT) {
      dot();
    } else {
      open(token);
    }
    return null;
  }

  private void checkAllowedIn(Open outer, Token token) {
    if (outer.sawTail) {
      throw lexer.wrong(
          "expected "
              + outer.token.closer()
              + " after the datum that follows the dot, got "
              + shown(token));
    } else if (outer.token == Token.BYTEVECTOR
        && !(token == Token.ATOM && lexer.value instanceof Long n && n >= 0 && n <= 255)) {
      throw lexer.wrong("expected an integer from 0 to 255 in a bytevector, got " + shown(token));
    }
  }

  private void open(Token token) {
    if (token == Token.BRACE && !tagBrackets) {
      throw lexer.wrong("expected a datum, got { (braces are reserved: use parentheses)");
    }
    Open begun = new Open(token, lexer.start, partCount, open, builder());
    if (begun.level > MAX_SOURCE_NESTING && outermost != Builder.DATA) {
      throw lexer.wrong(
          "the source is nested deeper than the limit of " + MAX_SOURCE_NESTING + " levels");
    }
    open = begun;
    if (token == Token.LABEL) {
      begun.label = new Label();
      if (labels == null) {
        labels = new HashMap<>();
      }
      labels.put(lexer.value, begun.label);
    }
    if (token == Token.LABEL || token == Token.BYTEVECTOR || token == Token.DATUM_COMMENT) {
      begun.builder = Builder.DATA;
    } else if (!token.keyword.isEmpty() || isTagged(token)) {
      String head =
          token == Token.BRACKET ? "brackets" : token == Token.BRACE ? "braces" : token.keyword;
      push(begun.builder.atom(Symbol.of(head), lexer.start, lexer.end()));
    }
  }

  private boolean isTagged(Token token) {
    return tagBrackets && (token == Token.BRACKET || token == Token.BRACE);
  }

  private void dot() {
    Open list = open;
    if (list == null
        || !list.token.opensList()
        || list.sawDot
        || partCount == list.firstPart + (isTagged(list.token) ? 1 : 0)) {
      throw lexer.wrong(
          "expected a datum, got a dot, which belongs before the last datum of a list");
    }
    list.sawDot = true;
  }

  private Object referent() {
    Label label = labels == null ? null : labels.get(lexer.value);
    if (label == null) {
      throw lexer.wrong("expected #" + lexer.value + "= before #" + lexer.value + "#");
    }
    return label.referent();
  }

  /** Gives a finished datum to the one around it. Returns that one, if it is now whole too. */
  private @Nullable Object deliver(Open around, Object datum) {
    if (around.token.opensSequence()) {
      push(datum);
      around.sawTail = around.sawDot;
      around.dotted = around.sawDot;
      return null;
    }
    open = around.outer;
    if (around.token == Token.DATUM_COMMENT) {
      return null;
    } else if (around.label == null) {
      push(datum);
      return build(around);
    } else if (datum == around.label) {
      throw lexer.wrong("expected a datum after the label, got a reference to the label itself");
    }
    around.label.define(datum);
    return builder().atom(datum, around.start, lexer.end());
  }

  /** Takes a closing token. Returns the datum, unless it has become part of the list around it. */
  private @Nullable Object close() {
    Open closed = open;
    if (closed == null) {
      throw lexer.wrong("expected a datum, got " + lexer.value + " with nothing to close");
    } else if (!closed.token.opensSequence()) {
      throw lexer.wrong("expected a datum after " + closed.token.text + ", got " + lexer.value);
    } else if (((Char) lexer.value).codePoint != closed.token.closer()) {
      throw lexer.wrong(
          "expected "
              + closed.token.closer()
              + " to close "
              + closed.token.text
              + ", got "
              + lexer.value);
    } else if (closed.sawDot && !closed.sawTail) {
      throw lexer.wrong("expected a datum after the dot, got " + lexer.value);
    }
    Open outer = closed.outer;
    open = outer;
    if (outer != null && outer.sawDot && closed.token.opensList()) {
      // The parts of (a . (b c)) are in a row already. Joining lists would take quadratic time.
      outer.sawTail = true;
      outer.dotted = closed.dotted;
      return null;
    }
    return build(closed);
  }

  private Object build(Open whole) {
    int from = whole.firstPart;
    int to = partCount;
    partCount = from;
    if (whole.token == Token.VECTOR) {
      return builder().vector(parts, from, to, whole.start, lexer.end());
    } else if (whole.token != Token.BYTEVECTOR) {
      return builder().list(parts, from, to, whole.dotted, whole.start, lexer.end());
    }
    byte[] bytes = new byte[to - from];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = ((Long) parts[from + i]).byteValue();
    }
    return builder().atom(bytes, whole.start, lexer.end());
  }

  /** Complains about the innermost datum that is open, if there is one. */
  private void checkNothingIsOpen() {
    if (open != null) {
      Token token = open.token;
      throw Misread.unfinished(
          token.opensSequence()
              ? token.closer() + " to close this " + token.text
              : "a datum after " + token.text,
          open.start,
          token == Token.LABEL ? 1 : token.text.length());
    }
  }

  private String shown(Token token) {
    return token == Token.ATOM
        ? Printer.brief(lexer.value)
        : token == Token.REFERENCE ? "#" + lexer.value + "#" : token.text;
  }

  private Builder builder() {
    return open == null ? outermost : open.builder;
  }

  private void push(Object part) {
    if (partCount == parts.length) {
      parts = Arrays.copyOf(parts, partCount * 2);
    }
    parts[partCount++] = part;
  }
}
