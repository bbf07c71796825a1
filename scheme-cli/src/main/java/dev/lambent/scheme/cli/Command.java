package dev.lambent.scheme.cli;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Tier;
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
      streams.error.line("scheme: " + e.complaint());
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
    if (options.check) {
      return Analyses.check(options, streams);
    } else if (options.dump != null) {
      Analyses.dump(options.dump, options, streams);
      return Status.SUCCESS;
    }
    options.interactive |= !options.hasProgram() && streams.isTypedAt();
    if (options.interactive) {
      try (Prompter prompter = Prompter.open(streams)) {
        new Repl(options, streams, prompter).run();
      }
    } else {
      if (options.file != null && options.tier != Tier.INTERPRET) {
        CompilerWarmUp.start();
      }
      try (Interpreter scheme = options.interpreter(streams.input, streams)) {
        new Runner(scheme, options, streams).run();
      }
    }
    return Status.SUCCESS;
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
