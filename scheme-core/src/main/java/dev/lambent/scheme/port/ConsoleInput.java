package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The standard input of a {@link Console}. Whoever peeks at it directly holds its lock. */
final class ConsoleInput extends TextInput {
  private static final int CHUNK = 2048;

  private final @Nullable Reader reader;
  private final ConsoleBuffer output;

  ConsoleInput(@Nullable Reader reader, ConsoleBuffer output) {
    super("standard input", reader == null ? 0 : CHUNK);
    this.reader = reader;
    this.output = output;
  }

  @Override
  int fetch(char[] into, int start, int room) throws IOException {
    Reader allowed = allowedReader();
    // A prompt must be seen before the wait for its answer.
    output.flush();
    return allowed.read(into, start, room);
  }

  @Override
  boolean canFetch() throws IOException {
    return allowedReader().ready();
  }

  private Reader allowedReader() {
    if (reader == null) {
      throw Fault.of(
          "access to standard input is denied; the host can allow it with"
              + " Interpreter.builder().input(reader) or Access.ALL");
    }
    return reader;
  }

  @Override
  public synchronized Object peekChar(Meter meter) {
    return super.peekChar(meter);
  }

  @Override
  public synchronized Object readChar(Meter meter) {
    return super.readChar(meter);
  }

  @Override
  public synchronized Object readLine(Meter meter) {
    return super.readLine(meter);
  }

  @Override
  public synchronized Object readString(Meter meter, long count) {
    return super.readString(meter, count);
  }

  @Override
  public synchronized boolean isReady() {
    return super.isReady();
  }

  /** Does nothing: later evaluations need the port too. */
  @Override
  public void close() {}
}
