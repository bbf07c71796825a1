package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.port.BinaryInput;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.reader.PortReader;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.Special;
import java.util.Optional;
import java.util.OptionalInt;

/** Input (R7RS 6.13.2). A port that is left out is the current input port. */
final class InputBuiltins {
  private InputBuiltins() {}

  /** Returns the next datum of {@code port}, or the end-of-file object. */
  @Builtin("read")
  static Object read(Fiber fiber, Optional<TextInput> port) {
    return PortReader.read(CurrentPort.textInput(fiber, port), fiber);
  }

  /** Returns the next character of {@code port}, or the end-of-file object. */
  @Builtin("read-char")
  static Object readChar(Fiber fiber, Optional<TextInput> port) {
    return CurrentPort.textInput(fiber, port).readChar(fiber);
  }

  /** Returns what {@code read-char} would, and leaves it to be read. */
  @Builtin("peek-char")
  static Object peekChar(Fiber fiber, Optional<TextInput> port) {
    return CurrentPort.textInput(fiber, port).peekChar(fiber);
  }

  /** Returns the next line, without its LF, CRLF or CR, or the end-of-file object. */
  @Builtin("read-line")
  static Object readLine(Fiber fiber, Optional<TextInput> port) {
    return CurrentPort.textInput(fiber, port).readLine(fiber);
  }

  /**
   * Returns the next {@code count} characters, or those that are left, or the end-of-file object.
   */
  @Builtin("read-string")
  static Object readString(Fiber fiber, long count, Optional<TextInput> port) {
    return CurrentPort.textInput(fiber, port).readString(fiber, checkCount(count));
  }

  /** Returns whether {@code read-char} would return without waiting. */
  @Builtin("char-ready?")
  static boolean isCharReady(Fiber fiber, Optional<TextInput> port) {
    return CurrentPort.textInput(fiber, port).isReady();
  }

  /** Returns whether {@code object} is the end-of-file object. */
  @Builtin("eof-object?")
  static boolean isEofObject(Object object) {
    return object == Special.EOF;
  }

  /** Returns the end-of-file object. */
  @Builtin("eof-object")
  static Object eofObject() {
    return Special.EOF;
  }

  /** Returns the next byte of {@code port}, or the end-of-file object. */
  @Builtin("read-u8")
  static Object readByte(Fiber fiber, Optional<BinaryInput> port) {
    return byteOrEof(CurrentPort.binaryInput(fiber, port).read());
  }

  /** Returns what {@code read-u8} would, and leaves it to be read. */
  @Builtin("peek-u8")
  static Object peekByte(Fiber fiber, Optional<BinaryInput> port) {
    return byteOrEof(CurrentPort.binaryInput(fiber, port).peek());
  }

  /** Returns whether {@code read-u8} would return without waiting. */
  @Builtin("u8-ready?")
  static boolean isByteReady(Fiber fiber, Optional<BinaryInput> port) {
    return CurrentPort.binaryInput(fiber, port).isReady();
  }

  /** Returns the next {@code count} bytes, or those that are left, or the end-of-file object. */
  @Builtin("read-bytevector")
  static Object readBytevector(Fiber fiber, long count, Optional<BinaryInput> port) {
    byte[] bytes = CurrentPort.binaryInput(fiber, port).read(fiber, checkCount(count));
    return bytes.length == 0 && count > 0 ? Special.EOF : bytes;
  }

  /**
   * Reads bytes into {@code bytevector}, from {@code start} up to {@code end}. Returns how many
   * were read, or the end-of-file object.
   */
  @Builtin("read-bytevector!")
  static Object readInto(
      Fiber fiber,
      byte[] bytevector,
      Optional<BinaryInput> port,
      OptionalInt start,
      OptionalInt end) {
    Range range = Range.of(start, end, bytevector.length);
    long count =
        CurrentPort.binaryInput(fiber, port).read(fiber, bytevector, range.start(), range.end());
    return count == 0 && range.size() > 0 ? Special.EOF : count;
  }

  private static Object byteOrEof(long b) {
    return b == BinaryInput.END ? Special.EOF : b;
  }

  private static long checkCount(long count) {
    if (count < 0) {
      throw Fault.expected("a non-negative integer", 1, count);
    }
    return count;
  }
}
