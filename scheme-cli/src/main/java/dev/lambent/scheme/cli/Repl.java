package dev.lambent.scheme.cli;

import dev.lambent.scheme.Inspector;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.ExitException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.SyntaxException;

/** Reads, evaluates and prints, until the input ends. No error or interrupt ends it. */
final class Repl {
  private final Options options;
  private final Streams streams;
  private final Prompter prompter;
  private final Interrupter interrupter = new Interrupter();

  Repl(Options options, Streams streams, Prompter prompter) {
    this.options = options;
    this.streams = streams;
    this.prompter = prompter;
  }

  /**
   * Runs the program of the command line, if there is one, and then the loop.
   *
   * @throws ExitException if a script or the user asks to leave
   */
  void run() {
    try (Interpreter scheme = options.interpreter(prompter.scriptInput(), streams)) {
      prompter.start(new Inspector(scheme), text -> isComplete(text, scheme), interrupter);
      if (prompter.isInteractive()) {
        streams.output.line(Version.describe() + ". Type ,help for help, or Ctrl-D to leave.");
      }
      attempt(new Runner(scheme, options, streams)::run);
      ReplCommands commands = new ReplCommands(scheme, options, streams, prompter::width);
      while (!streams.output.hasFailed()) {
        String input = prompter.next();
        if (input == null) {
          return;
        }
        try {
          attempt(() -> commands.obey(input));
        } catch (UsageException e) {
          complain(e.complaint());
        }
      }
    }
  }

  private static boolean isComplete(String text, Interpreter scheme) {
    try {
      scheme.read(Source.of(text));
      return true;
    } catch (SchemeException e) {
      return !(e instanceof SyntaxException error && error.isIncomplete());
    }
  }

  private void attempt(Runnable evaluation) {
    try {
      interrupter.run(evaluation);
    } catch (ExitException exit) {
      throw exit;
    } catch (SchemeException e) {
      boolean echoed =
          prompter.isInteractive()
              && e instanceof LimitException stop
              && stop.limit() == LimitException.Limit.INTERRUPT;
      if (echoed) {
        // The terminal has shown ^C.
        streams.output.write("\n");
      }
      complain(e.getMessage());
    }
    endLine();
  }

  private void complain(String report) {
    endLine();
    if (!streams.output.hasFailed()) {
      streams.error.line(prompter.styleError(report));
    }
  }

  /** The next prompt would otherwise be drawn over the last words of the output. */
  private void endLine() {
    if (prompter.isInteractive()) {
      streams.output.freshLine();
      streams.error.freshLine();
    }
  }
}
