package dev.lambent.scheme.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

final class ListingTest {
  private static final String SQUARE = "(define (square x) (* x x)) (define y (display 'ran))";

  @Test
  void expansionKeepsHygienicNamesApart() {
    assertEquals(
        Run.printing("(lambda (t) (let ((t.1 1)) (list t.1 t 'q)))\n"),
        Run.withInput(
            """
            (define-syntax m (syntax-rules () ((_ e) (let ((t 1)) (list t e 'q)))))
            (lambda (t) (m t))
            """,
            "--dump",
            "expanded"));
  }

  @Test
  void anExpansionIsAProgramWithTheSameOutput() {
    String program =
        """
        (define (f . all) (do ((l all (cdr l)) (n 0 (+ n (car l)))) ((null? l) n)))
        (define g (case-lambda ((if) (cond (if => list))) ((a b) (set! a b) `(,a x))))
        (write (list (f 1 2) (g 1) (g 1 2) (Math/abs -1)))
        """;
    String expansion = Run.withInput(program, "--dump", "expanded").output();
    assertEquals(Run.printing("(3 (1) (2 x) 1)"), Run.withInput(expansion));
  }

  @Test
  void theIrNamesCallsAndSlots() {
    String listing = Run.of("--dump", "ir", "-e", SQUARE).output();
    assertTrue(listing.contains("tail-call * $1 $1"), listing);
  }

  @Test
  void bytecodeIsDisassembledAndNothingRuns() {
    String listing = Run.of("--dump", "bytecode", "-e", SQUARE + " (lambda () y)").output();
    assertTrue(listing.contains("// square") && listing.contains("ARETURN"), listing);
    assertFalse(listing.startsWith("ran"), listing);
  }

  @Test
  void aTraceShowsCallsAndResults() {
    assertEquals(
        new Run(
            0,
            "(5)\n",
            """
            > (map #<procedure f> (2))
            | > (f 2)
            | | > (* 2 2)
            | | < 4
            | > (+ 1 4)
            | < 5
            < (5)
            """),
        Run.of("-v", "-e", "(define (f x) (+ 1 (* x x))) (map f '(2))"));
  }

  @Test
  void tracedTailCallsTakeNoSpace() {
    Run run =
        Run.of(
            "-v",
            "--max-depth",
            "20",
            "-e",
            "(define (down n) (if (= n 0) 'done (apply down (list (- n 1))))) (down 200)");
    assertEquals("done\n", run.output(), run.error());
  }

  @Test
  void aTraceFindsItsLevelAfterAnEscape() {
    Run run =
        Run.of("-v", "-e", "(define (f) (list (raise 1))) (begin (guard (e (#t 0)) (f)) (- 1))");
    assertTrue(run.error().endsWith("\n> (- 1)\n< -1\n"), run.error());
  }
}
