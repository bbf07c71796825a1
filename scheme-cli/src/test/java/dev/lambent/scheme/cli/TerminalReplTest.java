package dev.lambent.scheme.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jline.terminal.Size;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types at the REPL through a terminal with a line discipline, so that Ctrl-C is a signal. */
final class TerminalReplTest {
  private static final String CTRL_C = "\u0003";
  private static final String CTRL_D = "\u0004";
  private static final String UP = "\u001bOA";

  /** The editor turns this mode on when it starts to read, just before it shows the prompt. */
  private static final String READY = "\u001b[?2004h";

  private static final Pattern STYLE = Pattern.compile("\u001b\\[[0-9;]*[1-9][0-9;]*m");

  private static final class Session implements AutoCloseable {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final LineDisciplineTerminal terminal;
    private final CompletableFuture<Void> repl;
    private int seen;

    Session(Path history, boolean colours) throws IOException, InterruptedException {
      terminal = new LineDisciplineTerminal("test", "xterm", screen, StandardCharsets.UTF_8);
      terminal.setSize(Size.of(100, 40));
      Streams streams =
          new Streams(InputStream.nullInputStream(), terminal.output(), terminal.output());
      Prompter prompter = new TerminalPrompter(terminal, history, colours);
      repl =
          CompletableFuture.runAsync(
              new Repl(Options.of(List.of("-i")), streams, prompter)::run,
              task -> new Thread(task).start());
      expect(READY);
    }

    void type(String keys) throws IOException {
      terminal.processInputBytes(keys.getBytes(StandardCharsets.UTF_8));
    }

    /** Types {@code keys}, and waits for {@code answer} and the next prompt. */
    void enter(String keys, String answer) throws IOException, InterruptedException {
      type(keys);
      expect(answer);
      expect(READY);
    }

    void expect(String text) throws InterruptedException {
      for (int tries = 0; screen().indexOf(text, seen) < 0; tries++) {
        assertTrue(tries < 3000 && !repl.isDone(), () -> "no " + text + " in " + screen());
        Thread.sleep(10);
      }
      seen = screen().indexOf(text, seen) + text.length();
    }

    String screen() {
      return screen.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
      try (terminal) {
        type(CTRL_D);
        repl.orTimeout(30, TimeUnit.SECONDS).join();
      }
    }
  }

  @TempDir Path directory;

  private Session start(boolean colours) throws IOException, InterruptedException {
    return new Session(directory.resolve("history"), colours);
  }

  @Test
  void aSessionOutlivesAnErrorAndAnInterrupt() throws Exception {
    try (Session session = start(true)) {
      session.enter("(define (twice n)\r(* 2 n))\r", "");
      session.enter("(twice 'a)\r", "  2 |   (* 2 n))");
      session.type("(begin (display (* 111 3)) (newline) (let loop () (loop)))\r");
      session.expect("333");
      session.enter(CTRL_C, "LimitError: the evaluation was interrupted");
      session.type("(begin (display (* 111 4)) (read-line))\r");
      session.expect("444");
      session.enter(CTRL_C, "LimitError: the evaluation was interrupted");
      session.type("(unfinished");
      session.expect("d");
      session.enter(CTRL_C, "");
      session.enter("(twice (length (iota 61728)))\r", "123456");
      assertTrue(STYLE.matcher(session.screen()).find());
    }
  }

  @Test
  void tabCompletesNamesAndJavaMembers() throws Exception {
    try (Session session = start(true)) {
      session.enter("(define seventy-seven (* 7 11))\r", "");
      session.enter("(* 1000 seventy-s\t)\r", "77000");
      session.enter("(Math/floorD\t 9999 3)\r", "3333");
      session.enter("(.toUpperC\t \"a\\\\b!!\")\r", "\"A\\\\B!!\"");
    }
  }

  @Test
  void historyOutlivesTheSession() throws Exception {
    try (Session session = start(true)) {
      session.enter("(* 1111\r5)\r", "5555");
    }
    try (Session session = start(true)) {
      session.enter(UP + "\r", "5555");
    }
  }

  @Test
  void withNoColourNothingIsStyled() throws Exception {
    try (Session session = start(false)) {
      session.type("(vector-\t");
      session.expect("fill!");
      session.enter("ref (if 1 \"a\") 0)\r", "RuntimeError");
      assertFalse(STYLE.matcher(session.screen()).find(), session.screen());
    }
  }
}
