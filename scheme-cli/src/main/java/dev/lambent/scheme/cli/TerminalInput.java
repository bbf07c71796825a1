package dev.lambent.scheme.cli;

import dev.lambent.scheme.error.LimitException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Reader;
import org.jline.utils.NonBlockingReader;

/**
 * A script's standard input in the line editor's terminal. It takes one character at a time, which
 * leaves the rest to the editor, and Ctrl-C ends the wait for it.
 */
final class TerminalInput extends Reader {
  private static final long POLL_MILLIS = 50;

  private final NonBlockingReader keys;

  TerminalInput(NonBlockingReader keys) {
    this.keys = keys;
  }

  @Override
  public int read(char[] buffer, int start, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    int key = nextKey();
    if (key < 0) {
      return -1;
    }
    buffer[start] = (char) key;
    return 1;
  }

  private int nextKey() throws IOException {
    try {
      while (!Thread.currentThread().isInterrupted()) {
        int key = keys.read(POLL_MILLIS);
        if (key != NonBlockingReader.READ_EXPIRED) {
          return key;
        }
      }
    } catch (InterruptedIOException e) {
      Thread.currentThread().interrupt();
    }
    throw new LimitException(LimitException.Limit.INTERRUPT, "the evaluation was interrupted");
  }

  @Override
  public boolean ready() throws IOException {
    return keys.peek(1) != NonBlockingReader.READ_EXPIRED;
  }

  @Override
  public void close() {}
}
