package dev.lambent.scheme.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource({
    "pricing samples/pricing,           0, 221.59",
    "integer samples/integer/tour.lisp, 0, undefined",
    "brace samples/brace/power.lisp,    0, 32.000000",
    "brace samples/integer/tour.lisp,   1, tour.lisp:1:2: NameError",
    "alerts samples/brace/power.lisp,   1, no installed engine",
    "brace samples/none.lisp,           2, cannot read samples/none.lisp",
    "plugins samples/none,              2, cannot read samples/none",
    "other samples,                     2, usage",
    "pricing,                           2, usage"
  })
  void endsWithAStatusAndAMessage(String command, int status, String expected)
      throws InterruptedException {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    assertEquals(status, Main.run(List.of(command.split(" ", -1)), out, out));
    assertTrue(text.toString().contains(expected), text::toString);
  }
}
