package dev.lambent.scheme.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Quota;
import dev.lambent.scheme.source.SourceText;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Pins the position, the excerpt and the Scheme stack of run-time errors, on each tier. */
@ParameterizedClass
@ValueSource(ints = {Context.NEVER, 0})
final class ErrorReportTest {
  private final Engine engine = new Engine();

  ErrorReportTest(int threshold) {
    engine.compileThreshold = threshold;
  }

  private SchemeException failure(String code) {
    return assertThrows(
        SchemeException.class, () -> engine.eval(new SourceText("rules.scm", code, null)));
  }

  private String where(String code) {
    SchemeException error = failure(code);
    return error.line() + ":" + error.column() + " " + error.schemeStack();
  }

  @Test
  void matchClausesBelongToTheirProcedure() {
    String code =
        """
        (import (lambent match))
        (define (head x) (match x (1 1) ((or (a) #(a)) (car a))))
        (head '(2))
        """;
    assertEquals("2:48 [in head (rules.scm:2:48)]", where(code));
  }

  @Test
  void wholeReport() {
    String code =
        """
        (define rate 2)
        (define (tax total)
          (* rate totl))
        (define (invoice) (list (tax 1)))
        (invoice)
        """;
    assertEquals(
        """
        rules.scm:3:11: NameError: unbound variable totl (did you mean total?)
          3 |   (* rate totl))
            |           ^^^^
          in tax (rules.scm:3:11)
          in invoice (rules.scm:4:25)""",
        failure(code).getMessage());
  }

  @Test
  void tailCallsLeaveNoEntry() {
    assertEquals(
        "1:15 [in f (rules.scm:1:15)]",
        where("(define (f x) (error \"no\" x))\n(define (g) (f 1))\n(g)"));
  }

  @Test
  void wrongArgumentCountPointsAtTheCall() {
    assertEquals("2:13 [in g (rules.scm:2:13)]", where("(define (f x) x)\n(define (g) (f))\n(g)"));
  }

  @Test
  void errorInTheStandardLibraryPointsAtTheScriptsCall() {
    assertEquals("1:15 [in f (rules.scm:1:15)]", where("(define (f x) (map car x))\n(f '(1))"));
    assertEquals("2:2 []", where("1\n (for-each car 5)"));
  }

  @Test
  void callbackOfTheStandardLibraryShowsBothSides() {
    assertEquals(
        "2:20 [in lambda (rules.scm:2:20), in f (rules.scm:2:3)]",
        where("(define (f xs)\n  (map (lambda (x) (/ 1 x)) xs))\n(f '(1 0))"));
  }

  @Test
  void loopIsPartOfItsProcedure() {
    assertEquals(
        "2:42 [in f (rules.scm:2:42)]",
        where("(define (f)\n  (do ((i 0 (+ i 1))) (#f) (when (= i 3) (car i))))\n(f)"));
  }

  @Test
  void mergedProcedureKeepsItsEntry() {
    assertEquals(
        "2:21 [in inner (rules.scm:2:21), in f (rules.scm:3:8)]",
        where("(define (f)\n  (define (inner x) (car x))\n  (+ 1 (inner 2)))\n(f)"));
  }

  @Test
  void declinedErrorKeepsItsPosition() {
    assertEquals(
        "2:3 []", where("(guard (e ((string? e) e))\n  (car 1))").replaceAll("\\[.*", "[]"));
  }

  @Test
  void deepRecursionIsReportedBriefly() {
    String report =
        failure("(define (f n) (if (= n 0) (car n) (+ 1 (f (- n 1)))))\n(f 100000)").getMessage();
    assertEquals(
        List.of("  in f (rules.scm:1:27)", "  in f (rules.scm:1:40), repeatedly"),
        report.lines().skip(3).toList());
  }

  @Test
  void depthLimitIsExact() {
    engine.quota =
        new Quota(Quota.UNLIMITED, Quota.UNLIMITED, Quota.UNLIMITED, 1000, Quota.UNLIMITED);
    assertEquals(
        999L,
        engine.eval(
            new SourceText("", "(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1))))) (f 999)", null)));
    assertEquals("the depth limit of 1000 nested calls was exceeded", failure("(f 1000)").reason());
  }
}
