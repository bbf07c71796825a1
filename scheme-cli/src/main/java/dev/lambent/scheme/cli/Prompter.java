package dev.lambent.scheme.cli;

import dev.lambent.scheme.Inspector;
import java.io.Reader;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where a REPL's input comes from. */
interface Prompter extends AutoCloseable {
  int DEFAULT_WIDTH = 80;

  /** Returns a line editor if the streams are a terminal that can show one. */
  static Prompter open(Streams streams) {
    boolean terminal = streams.isTerminal();
    Prompter editor =
        terminal && !"dumb".equals(System.getenv("TERM")) ? TerminalPrompter.ofSystem() : null;
    return editor != null ? editor : new PlainPrompter(streams, terminal);
  }

  /** Returns what scripts are to have as standard input. */
  Reader scriptInput();

  /**
   * Gets ready for the first {@link #next}.
   *
   * @param isComplete tells whether a text can be evaluated, or needs more lines
   * @param interrupter is told of each Ctrl-C
   */
  void start(Inspector inspector, Predicate<String> isComplete, Interrupter interrupter);

  /** Returns whether someone is there to be greeted. */
  boolean isInteractive();

  /** Returns the next input, which may have many lines, or null at the end. */
  @Nullable String next();

  /** Returns the columns that output may take. */
  int width();

  /** Returns the report of an error as it is to be shown. */
  String styleError(String report);

  @Override
  void close();
}
