package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Symbol;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value over several lines, with no recursion.
 *
 * <p>Whatever fits in the rest of the line stays on it. A {@link Block} that does not is broken: a
 * special form indents its body by two, a call lines up its arguments, atoms fill their lines, and
 * any other part gets a line of its own. Past the right margin nothing is broken any more, so the
 * text stays linear in the size of the value.
 */
public final class PrettyPrinter {
  public static final int DEFAULT_WIDTH = 79;

  /** The longest name of a procedure that has its first argument beside it. */
  private static final int SHORT_HEAD = 16;

  /** The most parts of a list of atoms that is taken for a call, and not for data. */
  private static final int SHORT_CALL = 6;

  private final int width;
  private final Meter meter;
  private final Lines lines;
  private @Nullable Open open;

  /** Passes text on, and knows the column that it has reached. */
  private static final class Lines implements TextSink {
    final TextSink sink;
    long column;

    Lines(TextSink sink) {
      this.sink = sink;
    }

    @Override
    public void write(String text) {
      sink.write(text);
      column += text.length();
    }

    void breakTo(long indent) {
      sink.write("\n" + " ".repeat((int) indent));
      column = indent;
    }
  }

  /** A block that is being written. */
  private static final class Open {
    final Block block;
    final @Nullable Open outer;

    /** The width of the closing parentheses that follow the last part. */
    final long trailing;

    /** How many parts stay on the first line, and the column of the others. */
    int onFirstLine = Integer.MAX_VALUE;

    long indent;
    boolean flat = true;
    boolean fills;
    int next;

    Open(Block block, long trailing, @Nullable Open outer) {
      this.block = block;
      this.trailing = trailing;
      this.outer = outer;
    }
  }

  private PrettyPrinter(int width, Meter meter, TextSink sink) {
    this.width = width;
    this.meter = meter;
    lines = new Lines(sink);
  }

  /** Returns {@code value} laid out for {@code width} columns, with no final newline. */
  public static String toText(Object value, int width, Meter meter) {
    TextCollector text = new TextCollector(meter);
    print(value, width, meter, text);
    return text.toString();
  }

  /** Writes the same to {@code sink}. A circular value is written as {@code write} does. */
  public static void print(Object value, int width, Meter meter, TextSink sink) {
    if (Compound.is(value) && DatumLabels.forCycles(value, meter) != null) {
      Printer.print(value, Printer.Style.WRITE, meter, sink);
      return;
    }
    PrettyPrinter printer = new PrettyPrinter(width, meter, sink);
    printer.begin(value, 0);
    while (printer.open != null) {
      printer.advance(printer.open);
    }
  }

  private void begin(Object value, long trailing) {
    Block block = Block.of(value, Integer.MAX_VALUE);
    if (block == null) {
      Printer.print(value, Printer.Style.WRITE, meter, lines);
      return;
    }
    meter.work(block.parts.length + 1L);
    Open begun = new Open(block, trailing + block.closing.length(), open);
    if ((open == null || !open.flat) && lines.column < width && !fits(value, trailing)) {
      chooseBreaks(begun, lines.column);
    }
    lines.write(block.opening);
    open = begun;
  }

  private void chooseBreaks(Open broken, long column) {
    Block block = broken.block;
    Symbol head = block.head();
    int beforeBody = block.partsBeforeBody();
    broken.flat = false;
    boolean looksLikeCode = beforeBody >= 0 || (head != null && block.parts.length <= SHORT_CALL);
    broken.fills = !looksLikeCode && !block.isRecord() && block.hasOnlyAtoms();
    if (block.isRecord()) {
      broken.onFirstLine = 0;
      broken.indent = column + 2;
    } else if (beforeBody >= 0) {
      broken.onFirstLine = 1 + beforeBody;
      broken.indent = column + 2;
    } else if (head != null
        && !broken.fills
        && head.name().length() <= SHORT_HEAD
        && column + head.name().length() < width * 2L / 3) {
      broken.onFirstLine = 2;
      broken.indent = column + head.toString().length() + 2;
    } else {
      broken.onFirstLine = 1;
      broken.indent = column + block.opening.length();
    }
  }

  private void advance(Open current) {
    Block block = current.block;
    if (current.next == block.parts.length) {
      lines.write(block.closing);
      open = current.outer;
      return;
    }
    int index = current.next++;
    Object part = block.parts[index];
    String prefix = block.prefix(index);
    long trailing = current.next == block.parts.length ? current.trailing : 0;
    if (index >= current.onFirstLine
        && !(current.fills && fits(part, 1 + prefix.length() + trailing))) {
      lines.breakTo(current.indent);
    } else if (!current.flat && index == 2 && block.head() == Symbol.of("do")) {
      // The test of a loop goes under its variables.
      lines.breakTo(current.indent + 2);
    } else if (block.hasGapBefore(index)) {
      lines.write(" ");
    }
    lines.write(prefix);
    begin(part, trailing);
  }

  /** Returns whether {@code value} and {@code extra} columns fit in the rest of the line. */
  private boolean fits(Object value, long extra) {
    long room = width - lines.column - extra;
    ArrayDeque<Object> waiting = new ArrayDeque<>();
    waiting.push(value);
    while (room >= 0 && !waiting.isEmpty()) {
      meter.work(8);
      Object next = waiting.pop();
      Block block = Block.of(next, (int) room);
      if (block == null) {
        room -= atomWidth(next);
        continue;
      }
      room -= block.opening.length() + block.closing.length();
      for (int i = 0; i < block.parts.length && room >= 0; i++) {
        room -= (block.hasGapBefore(i) ? 1 : 0) + block.prefix(i).length();
        waiting.push(block.parts[i]);
      }
    }
    return room >= 0;
  }

  private static long atomWidth(Object atom) {
    int shown = Printer.brief(atom).length();
    return atom instanceof SchemeString string ? Math.max(shown, string.length() + 2L) : shown;
  }
}
