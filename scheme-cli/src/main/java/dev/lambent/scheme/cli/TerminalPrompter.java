package dev.lambent.scheme.cli;

import dev.lambent.scheme.Inspector;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.jspecify.annotations.Nullable;

/** Reads a REPL's input with a line editor. One input is one buffer, however many lines it has. */
final class TerminalPrompter implements Prompter {
  private static final String PROMPT = "> ";
  private static final String HISTORY_FILE = ".lambent_history";
  private static final List<String> LIST_STYLES =
      List.of(
          LineReader.COMPLETION_STYLE_STARTING,
          LineReader.COMPLETION_STYLE_LIST_STARTING,
          LineReader.COMPLETION_STYLE_LIST_BACKGROUND);

  private final Terminal terminal;
  private final @Nullable Path history;
  private final boolean colours;
  private @Nullable LineReader editor;

  /** Takes over {@code terminal}. With no {@code history} file, the history lasts for this run. */
  TerminalPrompter(Terminal terminal, @Nullable Path history, boolean colours) {
    this.terminal = terminal;
    this.history = history;
    this.colours = colours;
  }

  /** Returns an editor on the terminal of the process, or null if that cannot be driven. */
  static @Nullable TerminalPrompter ofSystem() {
    Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
    try {
      return new TerminalPrompter(
          TerminalBuilder.builder()
              .system(true)
              .dumb(false)
              .graphemeCluster(false)
              .encoding(StandardCharsets.UTF_8)
              .stdinEncoding(StandardCharsets.UTF_8)
              .stdoutEncoding(StandardCharsets.UTF_8)
              .build(),
          Files.isWritable(home) ? home.resolve(HISTORY_FILE) : null,
          System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
    } catch (IOException | IllegalStateException noTerminal) {
      return null;
    }
  }

  @Override
  public Reader scriptInput() {
    return new TerminalInput(terminal.reader());
  }

  @Override
  public void start(Inspector inspector, Predicate<String> isComplete, Interrupter interrupter) {
    terminal.handle(Terminal.Signal.INT, signal -> interrupter.interrupt());
    Completing completing = new Completing(inspector);
    Colouring colouring = new Colouring(inspector::isKeyword);
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("lambent")
            .parser(completing)
            .completer(completing)
            .option(Option.DISABLE_EVENT_EXPANSION, true)
            .option(Option.HISTORY_IGNORE_SPACE, false)
            .option(Option.COMPLETE_MATCHER_TYPO, false)
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, " ".repeat(PROMPT.length()));
    if (history != null) {
      builder.variable(LineReader.HISTORY_FILE, history);
    }
    if (colours) {
      // With no colours, the cursor jumps to the matching bracket for a moment instead.
      builder.highlighter(colouring).variable(LineReader.BLINK_MATCHING_PAREN, 0);
    } else {
      LIST_STYLES.forEach(style -> builder.variable(style, "fg:default"));
    }
    editor = builder.build();
    bindKeys(editor, inspector::isKeyword, isComplete, colouring);
  }

  private static void bindKeys(
      LineReader editor,
      Predicate<String> isKeyword,
      Predicate<String> isComplete,
      Colouring colouring) {
    Buffer buffer = editor.getBuffer();
    Map<String, Widget> widgets = editor.getWidgets();
    Widget accept = Objects.requireNonNull(widgets.get(LineReader.ACCEPT_LINE));
    Widget newLine =
        () -> {
          buffer.write("\n" + " ".repeat(Indentation.after(buffer.upToCursor(), isKeyword)));
          return true;
        };
    widgets.put(
        LineReader.ACCEPT_LINE,
        () -> {
          if (!isComplete.test(buffer.toString())) {
            return newLine.apply();
          }
          colouring.marksMatch = false;
          editor.callWidget(LineReader.REDISPLAY);
          return accept.apply();
        });
    widgets.put(
        LineReader.CALLBACK_INIT,
        () -> {
          colouring.marksMatch = true;
          return true;
        });
    widgets.put("new-line", newLine);
    widgets.put("indent-or-complete", () -> indentOrComplete(editor, isKeyword));
    KeyMap<Binding> keys = Objects.requireNonNull(editor.getKeyMaps().get(LineReader.MAIN));
    keys.bind(new Reference("new-line"), KeyMap.alt('\r'), KeyMap.alt('\n'));
    keys.bind(new Reference("indent-or-complete"), "\t");
  }

  private static boolean indentOrComplete(LineReader editor, Predicate<String> isKeyword) {
    Buffer buffer = editor.getBuffer();
    String before = buffer.upToCursor();
    int lineStart = before.lastIndexOf('\n') + 1;
    if (!before.substring(lineStart).isBlank()) {
      editor.callWidget(LineReader.COMPLETE_WORD);
      return true;
    }
    buffer.backspace(before.length() - lineStart);
    while (buffer.currChar() == ' ') {
      buffer.delete();
    }
    buffer.write(" ".repeat(Indentation.after(buffer.upToCursor(), isKeyword)));
    return true;
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public @Nullable String next() {
    try {
      return Objects.requireNonNull(editor).readLine(PROMPT);
    } catch (UserInterruptException dropped) {
      return "";
    } catch (EndOfFileException end) {
      return null;
    }
  }

  @Override
  public int width() {
    int columns = terminal.getSize().getColumns();
    return columns > 0 ? columns : DEFAULT_WIDTH;
  }

  @Override
  public String styleError(String report) {
    if (!colours) {
      return report;
    }
    int end = (report + "\n").indexOf('\n');
    AttributedStyle red = AttributedStyle.DEFAULT.foreground(AttributedStyle.RED);
    return new AttributedString(report.substring(0, end), red).toAnsi(terminal)
        + report.substring(end);
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
