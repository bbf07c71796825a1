package dev.lambent.scheme.cli;

import dev.lambent.scheme.Inspector;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Predicate;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** Reads a REPL's input from a pipe, a file, or a terminal that cannot move its cursor. */
final class PlainPrompter implements Prompter {
  private final BufferedReader lines;
  private final Output output;
  private final boolean prompts;
  private Predicate<String> isComplete = text -> true;
  private @Nullable Object formerHandler;

  PlainPrompter(Streams streams, boolean prompts) {
    lines = new BufferedReader(streams.input);
    output = streams.output;
    this.prompts = prompts;
  }

  /**
   * Gives a line at a time, so that a script's buffer takes no input that is meant for the REPL.
   */
  @Override
  public Reader scriptInput() {
    return new LineAtATime(lines);
  }

  @Override
  public void start(Inspector inspector, Predicate<String> isComplete, Interrupter interrupter) {
    this.isComplete = isComplete;
    formerHandler =
        Signals.register(
            "INT",
            () -> {
              if (!interrupter.interrupt() && !prompts) {
                System.exit(Status.INTERRUPTED);
              }
            });
  }

  @Override
  public boolean isInteractive() {
    return prompts;
  }

  @Override
  public @Nullable String next() {
    String text = line("> ");
    while (text != null && !isComplete.test(text)) {
      String more = line("  ");
      if (more == null) {
        break;
      }
      text += "\n" + more;
    }
    return text;
  }

  private @Nullable String line(String prompt) {
    if (prompts) {
      output.write(prompt);
      output.lineWasEnded();
    }
    try {
      return lines.readLine();
    } catch (IOException e) {
      throw new UsageException("cannot read standard input: " + e.getMessage());
    }
  }

  @Override
  public int width() {
    return DEFAULT_WIDTH;
  }

  @Override
  public String styleError(String report) {
    return report;
  }

  @Override
  public void close() {
    if (formerHandler != null) {
      Signals.unregister("INT", formerHandler);
    }
  }
}
