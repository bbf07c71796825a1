package dev.lambent.scheme.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** The standard streams of a run. Text on them is UTF-8 in any locale. */
final class Streams {
  final InputStream bytes;
  final Reader input;
  final Output output;
  final Output error;

  Streams(InputStream input, OutputStream output, OutputStream error) {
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
        new FileOutputStream(FileDescriptor.err));
  }
}
