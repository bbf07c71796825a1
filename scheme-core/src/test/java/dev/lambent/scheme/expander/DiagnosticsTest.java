package dev.lambent.scheme.expander;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.source.SourceText;
import org.junit.jupiter.api.Test;

/** Each error points at the part that is wrong. */
final class DiagnosticsTest {
  private static SchemeException errorOf(String program) {
    return assertThrows(
        SchemeException.class, () -> new Engine().eval(new SourceText("a.scm", program, null)));
  }

  private static void assertAt(int line, int column, String program) {
    SchemeException error = errorOf(program);
    assertEquals(line + ":" + column, error.line() + ":" + error.column(), error.getMessage());
  }

  @Test
  void showsTheLineWithCarets() {
    assertEquals(
        """
        a.scm:2:7: SyntaxError: let: expected a binding (variable init), got (b)
          2 |       (b))
            |       ^^^\
        """,
        errorOf("(let ((a 1)\n      (b))\n  a)").getMessage());
  }

  @Test
  void pointsIntoCoreForms() {
    assertAt(2, 3, "(list 1\n  (if))");
    assertAt(1, 14, "(lambda (a b a) a)");
    assertAt(1, 14, "(define (f a 5) a)");
    assertAt(1, 13, "(define x 1 2)");
    assertAt(2, 2, "(cond (#f 1)\n (else 2) (#t 3))");
    assertAt(1, 27, "(define-record-type r (mk z) r? (a get))");
    assertAt(1, 7, "(set! if 1)");
    assertAt(1, 7, "(set! nowhere 1)");
  }

  @Test
  void reportsTheFirstMistake() {
    assertAt(1, 8, "(cond ((if) 1) ((quote) 2))");
    assertAt(1, 10, "(let ((a (if))) (quote))");
  }

  @Test
  void pointsIntoImports() {
    assertAt(1, 23, "(import (scheme base) (no such))");
    assertAt(1, 33, "(import (only (scheme base) car nope))");
    assertAt(2, 11, "(define-library (a)\n  (export missing))");
  }

  @Test
  void pointsAtTheUseForWhatAMacroIntroduces() {
    assertAt(2, 7, "(define-syntax m (syntax-rules () ((_) (if))))\n(list (m))");
    assertAt(2, 7, "(define-syntax m (syntax-rules () ((_) (car 1))))\n(list (m))");
    assertAt(2, 7, "(define-syntax m (lambda (x) #'(if)))\n(list (m))");
    assertAt(1, 7, "(list (guard))");
  }

  @Test
  void pointsAtTheUsersTextInsideAMacroUse() {
    assertAt(2, 6, "(define-syntax m (syntax-rules () ((_ x ...) (list x ...))))\n(m 1 oops)");
    assertAt(
        2, 4, "(define-syntax m (lambda (x) (syntax-case x () ((_ e) #'(list e)))))\n(m (if))");
    assertAt(2, 4, "(define-macro (m e) `(list ,e))\n(m (if))");
    assertAt(1, 19, "(guard (e (#f 1)) (if))");
  }

  @Test
  void pointsAtTheCallOfEval() {
    assertAt(2, 7, "(define code '(if))\n(list (eval code))");
  }
}
