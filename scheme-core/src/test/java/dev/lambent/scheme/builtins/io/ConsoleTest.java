package dev.lambent.scheme.builtins.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.port.Console;
import dev.lambent.scheme.runtime.Quota;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.value.Printer;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mockito.InOrder;

/** What the host sees of a script's standard ports. */
final class ConsoleTest {
  private final Engine engine = new Engine();
  private final StringWriter output = new StringWriter();

  private String eval(String code) {
    return Printer.write(engine.eval(new SourceText("t", code, null)));
  }

  private void limitOutput(long limit) {
    engine.quota = new Quota(Quota.UNLIMITED, Quota.UNLIMITED, Quota.UNLIMITED, 10_000, limit);
  }

  @Test
  void outputAndErrorKeepTheirOrderAndAreFlushedEvenAfterAnError() {
    engine.console = new Console(null, output, output);
    assertThrows(
        EvaluationException.class,
        () -> eval("(display 1) (display 2 (current-error-port)) (display 3) (car 0)"));
    assertEquals("123", output.toString());
  }

  @Test
  void eachLineIsFlushedAsItComesAndNothingIsClosed() throws IOException {
    Writer writer = mock(Writer.class);
    Reader reader = mock(Reader.class);
    engine.console = new Console(reader, writer, writer);
    eval(
        "(display \"a\\n\") (display \"b\\n\") (close-port (current-output-port)) (close-port (current-input-port))");
    InOrder order = inOrder(writer);
    order.verify(writer).write("a\n");
    order.verify(writer).flush();
    order.verify(writer).write("b\n");
    order.verify(writer).flush();
    verify(writer, never()).close();
    verify(reader, never()).close();
  }

  @Test
  void anUnfinishedLineAppearsWhileTheScriptComputes() {
    Writer interrupting =
        new StringWriter() {
          @Override
          public void flush() {
            Thread.currentThread().interrupt();
          }
        };
    engine.console = new Console(null, interrupting, interrupting);
    LimitException stop =
        assertThrows(
            LimitException.class, () -> eval("(display \"working\") (let spin () (spin))"));
    assertTrue(Thread.interrupted());
    assertEquals(LimitException.Limit.INTERRUPT, stop.limit());
    assertEquals("working", interrupting.toString());
  }

  @Test
  void aPromptIsSeenBeforeTheInputIsRead() {
    List<String> seen = new ArrayList<>();
    Reader input =
        new StringReader("Ada\n(1 2)") {
          @Override
          public int read(char[] into, int start, int length) throws IOException {
            seen.add(output.toString());
            return super.read(into, start, length);
          }
        };
    engine.console = new Console(input, output, output);
    assertEquals("\"Ada\"", eval("(display \"name? \") (read-line)"));
    assertEquals("(1 2)", eval("(read)"));
    assertEquals(List.of("name? "), seen);
  }

  @Test
  void aClosedPipeIsAnErrorWithThatCause() throws IOException {
    IOException pipe = new IOException("Broken pipe");
    Writer closed = mock(Writer.class);
    doThrow(pipe).when(closed).write(anyString());
    engine.console = new Console(null, closed, closed);
    for (String code : List.of("(let loop () (newline) (loop))", "(display 1)")) {
      EvaluationException error = assertThrows(EvaluationException.class, () -> eval(code));
      assertSame(pipe, error.getCause());
      assertTrue(
          error.reason().endsWith("cannot write to standard output: broken pipe"), error.reason());
    }
  }

  @Test
  void theOutputLimitHoldsForEachEvaluationAndCannotBeCaught() {
    engine.console = new Console(null, output, output);
    limitOutput(3);
    eval("(display \"a𝄞c\") (display \"not counted\" (open-output-string))");
    LimitException stop =
        assertThrows(
            LimitException.class, () -> eval("(let loop () (guard (e (#t #f)) (write 1)) (loop))"));
    assertEquals(LimitException.Limit.OUTPUT, stop.limit());
    assertEquals("a𝄞c111", output.toString());
  }

  @Test
  void theOutputLimitStopsThePrintingOfExponentialStructure() {
    limitOutput(100_000);
    eval("(import (lambent io)) (define big (do ((i 0 (+ i 1)) (x 0 (list x x))) ((= i 100) x)))");
    for (String code :
        List.of(
            "(write big)",
            "(pretty-print big)",
            "(format #t \"~a\" big)",
            "(write-simple '#0=(#0#))")) {
      assertEquals(
          LimitException.Limit.OUTPUT,
          assertThrows(LimitException.class, () -> eval(code)).limit());
    }
  }

  @Test
  void threadsThatShareAConsoleLoseNothing() throws InterruptedException {
    String numbers =
        IntStream.range(0, 20_000).mapToObj(i -> i + "\n").collect(Collectors.joining());
    Console shared = new Console(new StringReader(numbers), output, output);
    String copy = "(do ((n (read) (read))) ((eof-object? n)) (display (format \"~a~%\" n)))";
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Engine own = new Engine();
      own.console = shared;
      threads.add(new Thread(() -> own.eval(new SourceText("t", copy, null))));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    assertEquals(numbers.lines().sorted().toList(), output.toString().lines().sorted().toList());
  }
}
