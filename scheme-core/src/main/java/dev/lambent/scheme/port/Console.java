package dev.lambent.scheme.port;

import java.io.Writer;
import org.jspecify.annotations.Nullable;

/** The standard input, output and error of an evaluation. */
public final class Console {
  /** Creates a console; with no {@code input}, reading is denied. */
  public Console(java.io.@Nullable Reader input, Writer output, Writer error) {}

  /** Writes out what is buffered. */
  public void flush() {}
}
