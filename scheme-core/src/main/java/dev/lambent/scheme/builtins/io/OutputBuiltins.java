package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.port.BinaryOutput;
import dev.lambent.scheme.port.OutputPort;
import dev.lambent.scheme.port.TextOutput;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.PrettyPrinter;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.Printer.Style;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeString;
import java.util.Optional;
import java.util.OptionalInt;

/** Output (R7RS 6.13.3) and pretty printing. A port that is left out is the current output port. */
final class OutputBuiltins {
  private OutputBuiltins() {}

  /** Writes {@code object} so that {@code read} gives it back, with datum labels for cycles. */
  @Builtin("write")
  static void write(Fiber fiber, Object object, Optional<TextOutput> port) {
    print(fiber, object, Style.WRITE, port);
  }

  /** Writes {@code object} with datum labels for every pair, vector or record that is shared. */
  @Builtin("write-shared")
  static void writeShared(Fiber fiber, Object object, Optional<TextOutput> port) {
    print(fiber, object, Style.SHARED, port);
  }

  /** Writes {@code object} with no datum labels. On a cycle, only a limit ends it. */
  @Builtin("write-simple")
  static void writeSimple(Fiber fiber, Object object, Optional<TextOutput> port) {
    print(fiber, object, Style.SIMPLE, port);
  }

  /**
   * Writes {@code object} for people: strings, characters and symbols have no quotes or escapes.
   */
  @Builtin("display")
  static void display(Fiber fiber, Object object, Optional<TextOutput> port) {
    if (object instanceof SchemeString string) {
      CurrentPort.textOutput(fiber, port).write(fiber, string.toString());
    } else if (object instanceof Char c) {
      writeChar(fiber, c, port);
    } else {
      print(fiber, object, Style.DISPLAY, port);
    }
  }

  /**
   * Writes {@code object} and a newline, indented to fit in {@code width} columns, 79 by default.
   * Code is laid out as code; a circular object is written on one line.
   */
  @Builtin("pretty-print")
  static void prettyPrint(
      Fiber fiber, Object object, Optional<TextOutput> port, OptionalInt width) {
    int columns = width.orElse(PrettyPrinter.DEFAULT_WIDTH);
    if (columns < 1) {
      throw Fault.expected("a positive width", 3, (long) columns);
    }
    TextOutput output = CurrentPort.textOutput(fiber, port);
    PrettyPrinter.print(object, columns, fiber, output.sink(fiber));
    output.writeChar(fiber, '\n');
  }

  /** Writes a line feed. */
  @Builtin("newline")
  static void newline(Fiber fiber, Optional<TextOutput> port) {
    CurrentPort.textOutput(fiber, port).writeChar(fiber, '\n');
  }

  /** Writes {@code character} itself. */
  @Builtin("write-char")
  static void writeChar(Fiber fiber, Char character, Optional<TextOutput> port) {
    CurrentPort.textOutput(fiber, port).writeChar(fiber, character.codePoint);
  }

  /** Writes the characters of {@code string} from {@code start} up to {@code end}. */
  @Builtin("write-string")
  static void writeString(
      Fiber fiber,
      SchemeString string,
      Optional<TextOutput> port,
      OptionalInt start,
      OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    CurrentPort.textOutput(fiber, port).write(fiber, string.text(range.start(), range.end()));
  }

  /** Writes one byte. */
  @Builtin("write-u8")
  static void writeByte(Fiber fiber, Object octet, Optional<BinaryOutput> port) {
    if (!(octet instanceof Long b && b >= 0 && b <= 255)) {
      throw Fault.expected("an integer from 0 to 255", 1, octet);
    }
    CurrentPort.binaryOutput(fiber, port).writeByte(fiber, b.intValue());
  }

  /** Writes the bytes of {@code bytevector} from {@code start} up to {@code end}. */
  @Builtin("write-bytevector")
  static void writeBytevector(
      Fiber fiber,
      byte[] bytevector,
      Optional<BinaryOutput> port,
      OptionalInt start,
      OptionalInt end) {
    Range range = Range.of(start, end, bytevector.length);
    CurrentPort.binaryOutput(fiber, port).write(fiber, bytevector, range.start(), range.end());
  }

  /** Passes on what {@code port} has buffered, to its file or to the host. */
  @Builtin("flush-output-port")
  static void flush(Fiber fiber, Optional<OutputPort> port) {
    (port.isPresent() ? port.get() : (OutputPort) CurrentPort.OUTPUT.value(fiber)).flush();
  }

  private static void print(Fiber fiber, Object object, Style style, Optional<TextOutput> port) {
    Printer.print(object, style, fiber, CurrentPort.textOutput(fiber, port).sink(fiber));
  }
}
