package dev.lambent.scheme.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The standard streams of a run. Text on them is UTF-8 in any locale. */
final class Streams {
  final InputStream bytes;
  final Reader input;
  final Output output;
  final Output error;

  private final boolean ofProcess;

  /** Creates streams that are no terminal. */
  Streams(InputStream input, OutputStream output, OutputStream error) {
    this(input, output, error, false);
  }

  private Streams(InputStream input, OutputStream output, OutputStream error, boolean ofProcess) {
    this.ofProcess = ofProcess;
    bytes = input;
    this.input = new InputStreamReader(input, StandardCharsets.UTF_8);
    this.output = new Output(output, true);
    this.error = new Output(error, false);
  }

  /** Goes around {@code System.out}, which would hide a closed pipe. */
  static Streams ofProcess() {
    return new Streams(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        true);
  }

  /** Returns whether both input and output are a terminal. */
  boolean isTerminal() {
    Console console = ofProcess ? System.console() : null;
    try {
      // From Java 22 to 24 there is a console even with no terminal, and this method tells.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /** Returns whether input is a terminal, wherever output goes. */
  boolean isTypedAt() {
    try {
      return isTerminal()
          || (ofProcess && isTerminalDevice(Path.of("/dev/stdin").toRealPath().toString()));
    } catch (IOException noDevice) {
      return false;
    }
  }

  private static boolean isTerminalDevice(String path) {
    return path.startsWith("/dev/pts/") || path.startsWith("/dev/tty");
  }
}
