package dev.lambent.scheme.examples.brace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.SchemeException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BraceDialectTest {
  @TempDir Path directory;

  @Test
  void runsTheSamples() {
    assertEquals(
        "32.000000; [3.000000 9.000000 27.000000]",
        run(Source.of(Path.of("samples/brace/power.lisp"))));
    assertEquals(
        "[72.000000 90.000000 58.500000]; [\"mean\" 73.500000]; true",
        run(Source.of(Path.of("samples/brace/grades.lisp"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (sout (head (tail [7 8 9]))) (sout (/ -2 3))             | 8.000000; -0.666667
          (sout [[] [true false] "a b"])                           | [[] [true false] "a b"]
          (sout [(if 0 "y" "n") (if 0.0 "y" "n") (if false "y" "n")]) | ["n" "n" "n"]
          (sout [(if 2 then "y" else "n") (if [] then "y") (if 0 "y")]) | ["y" "y" false]
          (sout [(= [1 "a"] [1.0 "a"]) (= 1 "a")])                 | [true false]
          (def id {x} x) (sout (filter id [0 1 false]))            | [1.000000]
          (sout (reduce - 10 [1 2])) (sout (reduce - [10 1]))      | 7.000000; 9.000000
          (def from {n} (def next {} (put n (+ n 1)))) (var c (from 5)) (c) (sout (c)) | 7.000000
          (var list 1) (def define {car} (+ car list)) (sout [(define 1)]) | [2.000000]
          (def sum {n} (if n (+ n (sum (- n 1))) 0)) (sout (sum 100000)) | 5000050000.000000
          """)
  void prints(String program, String lines) {
    assertEquals(lines, run(Source.of(program)));
  }

  @Test
  void movesWholeFiles() throws IOException {
    Files.writeString(directory.resolve("in.txt"), "thé\nvert");
    run(Source.of("(writeFile \"out.txt\" (readFile \"in.txt\"))"));
    assertEquals("thé\nvert", Files.readString(directory.resolve("out.txt")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (sout (head []))         | a.lisp:1:7: RuntimeError: head: expected a list with an item
          (sout (filter sout 1))   | a.lisp:1:7: RuntimeError: filter: expected a list
          (sout (readFile "none")) | a.lisp:1:7: RuntimeError
          (put nowhere 1)          | a.lisp:1:6: NameError
          (sout (car [1]))         | a.lisp:1:8: NameError
          (def f (x) x)            | a.lisp:1:1: SyntaxError: def
          (sout {1})               | a.lisp:1:7: SyntaxError: braces belong
          """)
  void pointsAtErrors(String program, String report) {
    String message =
        assertThrows(SchemeException.class, () -> run(Source.of("a.lisp", program))).getMessage();
    assertTrue(message.startsWith(report), message);
  }

  private String run(Source program) {
    StringWriter out = new StringWriter();
    BraceDialect.run(program, directory, new PrintWriter(out));
    return out.toString().lines().collect(Collectors.joining("; "));
  }
}
