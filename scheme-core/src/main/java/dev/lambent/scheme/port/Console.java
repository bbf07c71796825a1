package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Fault;
import java.io.Reader;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * The standard input, output and error of an evaluation. Thread-safe. It never closes the host's
 * streams, and makes its ports and buffers on first use.
 */
public final class Console {
  private final @Nullable Reader reader;
  private final Writer outputWriter;
  private final Writer errorWriter;
  private volatile @Nullable Ports ports;

  private final class Ports {
    final ConsoleBuffer buffer = new ConsoleBuffer();
    final TextInput input = new ConsoleInput(reader, buffer);
    final TextOutput output = new ConsoleOutput("standard output", outputWriter, buffer);
    final TextOutput error = new ConsoleOutput("standard error", errorWriter, buffer);
  }

  /** Creates a console; with no {@code input}, reading is denied. */
  public Console(@Nullable Reader input, Writer output, Writer error) {
    reader = input;
    outputWriter = output;
    errorWriter = error;
  }

  /** Returns a console with other streams, where they are not null. Its input is not read ahead. */
  public Console redirected(
      @Nullable Reader input, @Nullable Writer output, @Nullable Writer error) {
    if (input == null && output == null && error == null) {
      return this;
    }
    return new Console(
        input == null ? reader : new UnhurriedReader(input),
        output == null ? outputWriter : output,
        error == null ? errorWriter : error);
  }

  /** Returns whether both consoles read from and write to the same streams. */
  public boolean hasStreamsOf(Console other) {
    return source() == other.source()
        && outputWriter == other.outputWriter
        && errorWriter == other.errorWriter;
  }

  private @Nullable Reader source() {
    return reader instanceof UnhurriedReader unhurried ? unhurried.source : reader;
  }

  public TextInput input() {
    return ports().input;
  }

  public TextOutput output() {
    return ports().output;
  }

  public TextOutput error() {
    return ports().error;
  }

  /** Writes out what is buffered. A failure is an {@code EvaluationException} with that cause. */
  public void flush() {
    Ports used = ports;
    if (used != null) {
      try {
        used.buffer.flush();
      } catch (Fault fault) {
        throw IoFaults.forHost(fault);
      }
    }
  }

  /**
   * Writes out text that has waited long enough for someone to notice. A running evaluation calls
   * this often. A failure is kept for the next write or flush.
   */
  public void flushIfStale() {
    Ports used = ports;
    if (used != null) {
      used.buffer.flushIfStale();
    }
  }

  private Ports ports() {
    Ports used = ports;
    return used != null ? used : createPorts();
  }

  private synchronized Ports createPorts() {
    Ports used = ports;
    if (used == null) {
      used = new Ports();
      ports = used;
    }
    return used;
  }
}
