package dev.lambent.scheme.port;

import java.io.IOException;
import java.io.Reader;

/** Gives one character at a time, so that what a script does not ask for stays with the host. */
final class UnhurriedReader extends Reader {
  final Reader source;

  UnhurriedReader(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] buffer, int start, int length) throws IOException {
    return source.read(buffer, start, Math.min(length, 1));
  }

  @Override
  public boolean ready() throws IOException {
    return source.ready();
  }

  @Override
  public void close() {}
}
