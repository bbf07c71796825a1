package dev.lambent.scheme.cli;

import java.io.IOException;
import java.io.Reader;

/** Never reads past the end of a line, so that a script and the REPL can take turns at an input. */
final class LineAtATime extends Reader {
  private final Reader input;

  LineAtATime(Reader input) {
    this.input = input;
  }

  @Override
  public int read(char[] buffer, int start, int length) throws IOException {
    int count = 0;
    while (count < length && (count == 0 || buffer[start + count - 1] != '\n')) {
      int next = input.read();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      buffer[start + count++] = (char) next;
    }
    return count;
  }

  @Override
  public boolean ready() throws IOException {
    return input.ready();
  }

  @Override
  public void close() {}
}
