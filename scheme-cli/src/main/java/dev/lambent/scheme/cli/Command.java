package dev.lambent.scheme.cli;

import dev.lambent.scheme.Data;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.ExitException;
import dev.lambent.scheme.error.SchemeException;
import java.util.List;

/** One run of the command line, from its arguments to its exit status. */
final class Command implements Runnable {
  private final List<String> arguments;
  private final Streams streams;
  private int status = Status.ERROR;

  Command(List<String> arguments, Streams streams) {
    this.arguments = arguments;
    this.streams = streams;
  }

  int status() {
    return status;
  }

  @Override
  public void run() {
    try {
      status = execute(Options.of(arguments));
    } catch (UsageException e) {
      streams.error.line("scheme: " + e.getMessage());
      status = Status.USAGE;
    } catch (SchemeException e) {
      status = report(e);
    } catch (OutOfMemoryError e) {
      streams.error.line("LimitError: the Java heap is full");
      status = Status.LIMIT;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      streams.error.line("scheme: internal error: " + e);
    }
    if (streams.output.hasFailed()) {
      status = reportLostOutput();
    }
  }

  private int execute(Options options) {
    if (options.answer != null) {
      streams.output.line(options.answer);
      return Status.SUCCESS;
    }
    try (Interpreter scheme = options.interpreter(streams)) {
      for (String expression : options.expressions) {
        Object value = scheme.eval(Source.of("<-e>", expression));
        if (value != null) {
          streams.output.line(Data.write(value));
        }
      }
      if (options.file != null || options.expressions.isEmpty()) {
        String file = options.file != null ? options.file : Programs.STANDARD_INPUT;
        scheme.eval(Programs.read(file, options.encoding, streams.bytes));
      }
      return Status.SUCCESS;
    }
  }

  private int report(SchemeException outcome) {
    if (!(outcome instanceof ExitException) && !streams.output.hasFailed()) {
      streams.error.line(outcome.getMessage());
    }
    return Status.of(outcome);
  }

  /** A reader that has seen enough, as {@code head} has, is no error. A full disk is one. */
  private int reportLostOutput() {
    if (streams.output.lostItsReader()) {
      return Status.SUCCESS;
    }
    streams.error.line("scheme: cannot write to standard output: " + streams.output.failure());
    return Status.ERROR;
  }
}
