package dev.lambent.scheme.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Standard output or error. It has no buffer, because the interpreter hands over its own in large
 * pieces, and it never throws: a script could catch that, and go on writing for ever.
 */
final class Output extends Writer {
  private final OutputStream stream;
  private final boolean essential;
  private @Nullable IOException failure;
  private boolean midLine;

  /** When an {@code essential} stream fails, the evaluation that writes to it is interrupted. */
  Output(OutputStream stream, boolean essential) {
    this.stream = stream;
    this.essential = essential;
  }

  void line(String text) {
    write(text + "\n");
  }

  /** Ends the current line, if there is text on it. */
  void freshLine() {
    if (midLine) {
      write("\n");
    }
  }

  /** Notes that something else, such as a line editor, has moved to a new line. */
  void lineWasEnded() {
    midLine = false;
  }

  @Override
  public void write(char[] characters, int start, int length) {
    write(new String(characters, start, length));
  }

  @Override
  public void write(String text) {
    if (failure == null && !text.isEmpty()) {
      midLine = !text.endsWith("\n");
      try {
        stream.write(text.getBytes(StandardCharsets.UTF_8));
        stream.flush();
      } catch (IOException e) {
        failure = e;
      }
    }
    if (failure != null && essential) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}

  boolean hasFailed() {
    return failure != null;
  }

  /** Returns the system's words for the failure. */
  String failure() {
    return failure == null ? "" : String.valueOf(failure.getMessage());
  }

  /** Returns whether the failure is that of a pipe whose other end has closed. */
  boolean lostItsReader() {
    return failure().contains("pipe") || failure().equals(wordsForBrokenPipe());
  }

  /** Java gives no error number, and the words depend on the locale, so this breaks a pipe. */
  private static @Nullable String wordsForBrokenPipe() {
    // An interrupted thread cannot use a channel.
    Thread.interrupted();
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
        return null;
      }
    } catch (IOException e) {
      return e.getMessage();
    }
  }
}
