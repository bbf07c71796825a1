package dev.lambent.scheme.port;

import java.io.IOException;
import java.io.Writer;

/** The standard output or error of a {@link Console}. */
final class ConsoleOutput extends TextOutput {
  private final Writer writer;
  private final ConsoleBuffer buffer;

  ConsoleOutput(String name, Writer writer, ConsoleBuffer buffer) {
    super(name);
    this.writer = writer;
    this.buffer = buffer;
  }

  @Override
  public void writeChar(OutputMeter meter, int codePoint) {
    meter.output(1);
    buffer.append(this, codePoint);
  }

  @Override
  void writePiece(OutputMeter meter, String text) {
    meter.output(text.codePointCount(0, text.length()));
    buffer.append(this, text);
  }

  /** Hands text that has left the buffer to the host. */
  void deliver(String text) {
    try {
      writer.write(text);
      writer.flush();
    } catch (IOException e) {
      throw IoFaults.cannot("write to", name, e);
    }
  }

  @Override
  public void flush() {
    buffer.flush();
  }

  /** Only flushes: later evaluations need the port too. */
  @Override
  public void close() {
    flush();
  }
}
