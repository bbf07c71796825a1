package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.data.Symbol;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Writes values in Scheme notation, with no recursion.
 *
 * <p>Text goes to its destination in chunks as it is made, so that a limit can stop the printing of
 * a value whose shared parts make it endless in practice.
 */
public final class Printer {
  /** The four standard ways to print. */
  public enum Style {
    /** Strings and characters as they are; labels for cycles. */
    DISPLAY,
    /** So that {@code read} gives the value back; labels for cycles. */
    WRITE,
    /** The same, with labels for all that is shared. */
    SHARED,
    /** The same, with no labels. */
    SIMPLE
  }

  private static final int CHUNK = 4096;
  private static final int BRIEF_LENGTH = 80;

  /** The size past which an error message does not spell out a number. */
  private static final int BRIEF_BITS = 4096;

  private final StringBuilder text = new StringBuilder();
  private final boolean display;
  private final @Nullable DatumLabels labels;
  private final Meter meter;

  /** Where full chunks go. With none, printing is brief: it stops when there is enough. */
  private final @Nullable TextSink sink;

  /** The innermost compound that has been opened and not closed. */
  private @Nullable Open open;

  private static final class Open {
    final @Nullable Open outer;

    /** For a list, what is left of it. Otherwise the compound itself. */
    Object rest;

    final Object @Nullable [] parts;
    int next;

    Open(Object rest, Object @Nullable [] parts, @Nullable Open outer) {
      this.rest = rest;
      this.parts = parts;
      this.outer = outer;
    }
  }

  private Printer(
      boolean display, @Nullable DatumLabels labels, Meter meter, @Nullable TextSink sink) {
    this.display = display;
    this.labels = labels;
    this.meter = meter;
    this.sink = sink;
  }

  /** Returns what {@code write} shows. */
  public static String write(Object value) {
    return toText(value, Style.WRITE, Meter.NONE);
  }

  /** Returns what {@code display} shows. */
  public static String display(Object value) {
    return toText(value, Style.DISPLAY, Meter.NONE);
  }

  /** Returns the start of what {@code write} shows, in bounded time, for an error message. */
  public static String brief(Object value) {
    DatumLabels labels =
        Compound.is(value) ? DatumLabels.search(value, false, BRIEF_LENGTH, Meter.NONE) : null;
    Printer printer = new Printer(false, labels, Meter.NONE, null);
    printer.print(value);
    StringBuilder text = printer.text;
    if (text.length() > BRIEF_LENGTH) {
      text.setLength(BRIEF_LENGTH - (Character.isLowSurrogate(text.charAt(BRIEF_LENGTH)) ? 1 : 0));
      text.append("...");
    }
    return text.toString();
  }

  /** Returns {@code value} as text, within the limits of {@code meter}. */
  public static String toText(Object value, Style style, Meter meter) {
    TextCollector collector = new TextCollector(meter);
    print(value, style, meter, collector);
    return collector.toString();
  }

  /** Prints {@code value} to {@code sink}, within the limits of {@code meter}. */
  public static void print(Object value, Style style, Meter meter, TextSink sink) {
    DatumLabels labels = null;
    if (style != Style.SIMPLE && Compound.is(value)) {
      labels =
          style == Style.SHARED
              ? DatumLabels.search(value, true, Long.MAX_VALUE, meter)
              : DatumLabels.forCycles(value, meter);
    }
    Printer printer = new Printer(style == Style.DISPLAY, labels, meter, sink);
    printer.print(value);
    printer.handOver(sink);
  }

  private void print(Object value) {
    Object next = value;
    while (wantsMore()) {
      if (next != null) {
        next = begin(next);
      } else if (open == null) {
        return;
      } else {
        next = open.parts == null ? continueList(open) : continueParts(open, open.parts);
      }
    }
  }

  /** Hands over a full chunk. Returns false if printing is brief and has gone far enough. */
  private boolean wantsMore() {
    if (sink == null) {
      return text.length() <= BRIEF_LENGTH;
    } else if (text.length() >= CHUNK) {
      handOver(sink);
    }
    return true;
  }

  private void handOver(TextSink destination) {
    meter.work(text.length());
    destination.write(text.toString());
    text.setLength(0);
  }

  /** Prints an atom or opens a compound. Like the next two, returns the value to print next. */
  private @Nullable Object begin(Object value) {
    if (!Compound.is(value)) {
      atom(value);
      return null;
    }
    if (labels != null && labels.has(value)) {
      String mark = labels.mark(value);
      text.append(mark);
      if (mark.endsWith("#")) {
        return null;
      }
    }
    if (value instanceof Cons pair) {
      text.append('(');
      open = new Open(pair.cdr, null, open);
      return pair.car;
    }
    text.append(Compound.opening(value));
    open = new Open(value, Compound.parts(value), open);
    return null;
  }

  private @Nullable Object continueList(Open list) {
    Object rest = list.rest;
    if (rest == EmptyList.NIL) {
      text.append(')');
      open = list.outer;
      return null;
    } else if (rest instanceof Cons pair && (labels == null || !labels.has(pair))) {
      text.append(' ');
      list.rest = pair.cdr;
      return pair.car;
    }
    text.append(" . ");
    list.rest = EmptyList.NIL;
    return rest;
  }

  private @Nullable Object continueParts(Open compound, Object[] parts) {
    if (compound.next == parts.length) {
      text.append(Compound.closing(compound.rest));
      open = compound.outer;
      return null;
    }
    text.append(Compound.separator(compound.rest, compound.next));
    Object part = parts[compound.next++];
    if (compound.rest instanceof Fault
        && compound.next == 1
        && part instanceof SchemeString message) {
      string(message, false);
      return null;
    }
    return part;
  }

  private void atom(Object value) {
    if (value instanceof Long integer) {
      text.append(integer.longValue());
    } else if (value instanceof Symbol symbol) {
      text.append(display ? symbol.name() : symbol.toString());
    } else if (value instanceof SchemeString string) {
      string(string, !display);
    } else if (value instanceof Char c) {
      text.append(display ? c.toString() : Notation.character(c.codePoint));
    } else if (value instanceof Boolean truth) {
      text.append(truth ? "#t" : "#f");
    } else if (value == EmptyList.NIL || value instanceof Special) {
      text.append(value);
    } else if (value instanceof byte[] bytes) {
      bytevector(bytes);
    } else if (Numbers.isNumber(value)) {
      number(value);
    } else {
      text.append(ForeignText.of(value, sink == null));
    }
  }

  private void number(Object number) {
    if (sink == null && bits(number) > BRIEF_BITS) {
      text.append("#<number of about ")
          .append(Math.round(bits(number) * Math.log10(2)))
          .append(" digits>");
    } else {
      text.append(NumberFormat.format(number, 10, meter));
    }
  }

  private static long bits(Object number) {
    if (number instanceof Complex complex) {
      return bits(complex.realPart()) + bits(complex.imaginaryPart());
    } else if (number instanceof Rational fraction) {
      return bits(fraction.numerator()) + bits(fraction.denominator());
    }
    return number instanceof BigInteger integer ? integer.bitLength() : 0;
  }

  private void string(SchemeString string, boolean quoted) {
    text.append(quoted ? "\"" : "");
    for (int i = 0; i < string.length() && wantsMore(); i++) {
      if (quoted) {
        Notation.appendInString(text, string.codePointAt(i));
      } else {
        text.appendCodePoint(string.codePointAt(i));
      }
    }
    text.append(quoted ? "\"" : "");
  }

  private void bytevector(byte[] bytes) {
    text.append("#u8(");
    for (int i = 0; i < bytes.length && wantsMore(); i++) {
      text.append(i == 0 ? "" : " ").append(bytes[i] & 0xFF);
    }
    text.append(')');
  }
}
