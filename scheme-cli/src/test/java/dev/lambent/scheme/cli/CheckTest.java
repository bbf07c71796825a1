package dev.lambent.scheme.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CheckTest {
  private static List<String> problems(String program) {
    Run run = Run.withInput(program, "--check");
    assertEquals("", run.output());
    assertEquals(run.error().isEmpty() ? 0 : 1, run.status(), run.error());
    return run.error().lines().map(line -> line.replaceAll("^<stdin>:|(?<=Error):.*", "")).toList();
  }

  @Test
  void nothingRunsAndLaterDefinitionsCount() {
    assertEquals(
        List.of(),
        problems(
            """
            (define-library (l) (export l) (import (scheme write) (scheme base))
              (begin (display "library") (define l (display "definition"))))
            (import (l))
            (define (f) (later l (.length "a") Math/PI (point-x (make-point 1))))
            (display "program")
            (define-record-type point (make-point x) point? (x point-x))
            (define-values (later other) (exit 9))
            """));
  }

  @Test
  void everyProblemGetsALineInOrder() {
    assertEquals(
        List.of(
            "1:13: NameError",
            "2:13: SyntaxError",
            "3:1: SyntaxError",
            "4:10: SyntaxError",
            "5:9: NameError",
            "6:7: NameError"),
        problems(
            """
            (define (a) totl)
            (define (b) (if))
            (define (c) (list 1)
            (display #\\bogus)
            (import (no such))
            (set! nowhere (list (a) (b) (c)))
            """));
  }

  @Test
  void aSpellingIsSuggested() {
    assertEquals(
        "<-e>:1:19: NameError: unbound variable totl (did you mean total?)\n",
        Run.of("--check", "-e", "(define (f total) totl)").error());
  }

  @Test
  void aTransformerMayUseEarlierDefinitions() {
    assertEquals(
        List.of("4:1: NameError"),
        problems(
            """
            (define names (list 'missing))
            (define (pick) (car names))
            (define-macro (m) (pick))
            (m)
            """));
  }

  @Test
  void aBrokenMacroIsReportedOnce() {
    assertEquals(
        List.of("1:18: SyntaxError"), problems("(define-syntax m (syntax-rules))\n(m (x 1) x)"));
  }

  @Test
  void eachFileIsCheckedByItself(@TempDir Path directory) throws IOException {
    Path first = Files.writeString(directory.resolve("a.scm"), "(define x 1)");
    Path second = Files.writeString(directory.resolve("b.scm"), "x");
    Run.of("--check", first.toString(), second.toString()).assertFails(1, "b.scm:1:1: NameError");
    assertEquals(
        Run.printing(""),
        Run.of("--check", "-I", directory.toString(), "-e", "(load \"a.scm\") x"));
  }
}
