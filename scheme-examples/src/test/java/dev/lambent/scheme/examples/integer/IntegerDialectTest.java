package dev.lambent.scheme.examples.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.SchemeException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntegerDialectTest {
  @Test
  void runsTheSamples() {
    assertEquals("#t 4 36 undefined w", run(Source.of(Path.of("samples/integer/tour.lisp"))));
    assertEquals(
        "#t #t #t 21 15511210043330985984000000 odd",
        run(Source.of(Path.of("samples/integer/numbers.lisp"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (/ -7 2) (/ 100 5 3) (- 5) (- 9 2 3) (+) (= 2 2 3)           | -3 6 -5 4 0 #f
          car pi when import String                                    | car pi when import String
          (define (adder n) (lambda (x) (+ x n))) ((adder 2) 3)        | #t 5
          (define (f) w) (f) (define w 1) (f) (undef w) (f)            | #t w #t 1 undefined w
          (undef never) (undef +) +                                    | undefined undefined +
          (define (f x) (define y (* x x)) (+ y 1)) (f 3) y            | #t 10 y
          (define (down n) (if (= n 0) done (down (- n 1)))) (down 100000) | #t done
          """)
  void printsTheValueOfEachForm(String program, String values) {
    assertEquals(values, run(Source.of(program)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (* 2 (/ 1 0))            | a.lisp:1:6: RuntimeError: /: division by zero
          (define (f) (+ 1 w)) (f) | a.lisp:1:13: RuntimeError: +: expected an exact integer
          (+ 1.5 1)                | a.lisp:1:1: RuntimeError: +: expected an exact integer
          (+ 1 (car 1))            | a.lisp:1:6: RuntimeError
          1 (define)               | a.lisp:1:3: SyntaxError: define
          """)
  void pointsAtErrors(String program, String report) {
    String message =
        assertThrows(SchemeException.class, () -> run(Source.of("a.lisp", program))).getMessage();
    assertTrue(message.startsWith(report), message);
  }

  private static String run(Source program) {
    StringWriter out = new StringWriter();
    IntegerDialect.run(program, new PrintWriter(out));
    return out.toString().lines().collect(Collectors.joining(" "));
  }
}
