package dev.lambent.scheme;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The streams of the process. They follow {@code System.setOut} and its kin, and never close. */
final class StandardStreams {
  static final Writer OUTPUT = new Output(false);
  static final Writer ERROR = new Output(true);

  private StandardStreams() {}

  /** Returns a reader that takes no memory, and no input, until it is read. */
  static Reader input() {
    return new Input();
  }

  private static final class Output extends Writer {
    private final boolean error;

    Output(boolean error) {
      this.error = error;
    }

    private PrintStream stream() {
      return error ? System.err : System.out;
    }

    @Override
    public void write(char[] characters, int start, int length) {
      stream().print(new String(characters, start, length));
    }

    @Override
    public void write(String text, int start, int length) {
      stream().print(text.substring(start, start + length));
    }

    @Override
    public void flush() {
      stream().flush();
    }

    @Override
    public void close() {
      flush();
    }
  }

  private static final class Input extends Reader {
    private @Nullable Reader decoder;

    private synchronized Reader decoder() {
      if (decoder == null) {
        decoder = new InputStreamReader(System.in, StandardCharsets.UTF_8);
      }
      return decoder;
    }

    @Override
    public int read(char[] buffer, int start, int length) throws IOException {
      return decoder().read(buffer, start, length);
    }

    @Override
    public boolean ready() throws IOException {
      return decoder().ready();
    }

    @Override
    public void close() {}
  }
}
