package dev.lambent.scheme.expander;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.runtime.Quota;
import dev.lambent.scheme.source.SourceText;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Sizes at which quadratic work would pass a limit or take minutes, and what lies past the limits.
 */
final class LargeProgramsTest {
  private static final String ENDLESS = "(does the macro expand without end?)";

  private final Engine engine = new Engine();

  private Object eval(String program) {
    return engine.eval(new SourceText("large.scm", program, null));
  }

  /** Returns {@code count} copies of {@code text}, with the copy's number for each {@code @}. */
  private static String numbered(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("@", Integer.toString(i)))
        .collect(Collectors.joining(" "));
  }

  private static String nested(int depth, String open, String middle, String close) {
    return open.repeat(depth) + middle + close.repeat(depth);
  }

  private void assertRefused(String complaint, String program) {
    String reason = assertThrows(SyntaxException.class, () -> eval(program)).reason();
    assertTrue(reason.contains(complaint), reason);
    assertEquals(3L, eval("(+ 1 2)"));
  }

  @Test
  void manyDefinitions() {
    String definitions = numbered(100_000, "(define v@ @)");
    assertEquals(99_999L, eval("(let () " + definitions + " v99999)"));
    assertEquals(99_999L, eval(definitions + " v99999"));
  }

  @Test
  void manyClauses() {
    String clauses = numbered(5_000, "((= n @) @)");
    assertEquals(4_999L, eval("(define n 4999) (cond " + clauses + ")"));
    eval(
        "(define-syntax choose (syntax-rules () ((_) #f) ((_ (t v) more ...) (if t v (choose more ...)))))");
    assertEquals(4_999L, eval("(choose " + clauses + ")"));
  }

  @Test
  void longQuotedList() {
    assertEquals(1_000_000L, eval("(length '(" + "1 ".repeat(1_000_000) + "))"));
    assertEquals(1_000_000L, eval("(length (eval (list 'quote (iota 1000000))))"));
  }

  @Test
  void recursiveMacroSharesTails() {
    eval(
        "(define-syntax turn (syntax-rules () ((_ () all) 'all) ((_ (x y ...) (z ...)) (turn (y ...) (x z ...)))))");
    assertEquals(49_999L, eval("(car (turn (" + numbered(50_000, "@") + ") ()))"));
  }

  @Test
  void deepCode() {
    assertEquals(20_000L, eval(nested(20_000, "(+ 1 ", "0", ")")));
    assertEquals(
        10_000L, eval("(let ((x 0)) " + nested(10_000, "(let ((x (+ x 1))) ", "x", ")") + ")"));
    assertEquals(1L, eval(nested(10_000, "(define (f) ", "1", ") (f)")));
    assertEquals(1L, eval("(length `" + nested(10_000, "(", ",1", ")") + ")"));
  }

  @Test
  void deepPatternAndTemplate() {
    eval(
        "(define-syntax m (syntax-rules () ((_ "
            + nested(10_000, "(", "x", ")")
            + ") "
            + nested(10_000, "(+ 1 ", "x", ")")
            + ")))");
    assertEquals(10_005L, eval("(m " + nested(10_000, "(", "5", ")") + ")"));
  }

  @Test
  void nestingPastTheLimit() {
    String complaint = "nested deeper than the limit of " + Effort.MAX_NESTING + " levels";
    assertRefused(
        complaint,
        "(eval (do ((i 0 (+ i 1)) (code 0 (list '- code))) ((> i "
            + Effort.MAX_NESTING
            + ") code)))");
    assertRefused(complaint, "(define-syntax m (syntax-rules () ((_) (list (m))))) (m)");
  }

  @Test
  void endlessMacros() {
    assertRefused(ENDLESS, "(define-syntax m (syntax-rules () ((_) (m)))) (m)");
    assertRefused(
        ENDLESS, "(define-syntax m (syntax-rules () ((_) (begin (define x 1) (m))))) (m)");
    assertRefused(ENDLESS, "(define-syntax m (lambda (form) form)) (m)");
  }

  @Test
  void explosiveMacros() {
    assertRefused(ENDLESS, "(define-syntax m (syntax-rules () ((_ x ...) (m x ... x ...)))) (m 1)");
    eval(
        "(define-syntax m (syntax-rules () ((_ () k x) (k x)) ((_ (_ . n) k x) (m n k (list x x)))))");
    assertRefused(ENDLESS, "(m (" + "1 ".repeat(60) + ") list 0)");
    assertRefused(ENDLESS, "(m (" + "1 ".repeat(60) + ") quote 0)");
    eval(
        "(define-syntax m (syntax-rules () ((_ () x) (define-library (a) x)) ((_ (_ . n) x) (m n (cond-expand (r7rs x x))))))");
    assertRefused(ENDLESS, "(m (" + "1 ".repeat(60) + ") (begin 1))");
  }

  @Test
  void limitsHoldInATransformer() {
    engine.quota = new Quota(Quota.UNLIMITED, 10_000, Quota.UNLIMITED, 1000, Quota.UNLIMITED);
    LimitException stop =
        assertThrows(
            LimitException.class, () -> eval("(define-macro (m) (let spin () (spin))) (m)"));
    assertEquals(LimitException.Limit.STEPS, stop.limit());
  }

  @Test
  void interruptReachesDeeplyNestedExpansion() {
    eval("(define-macro (m) (let spin () (spin)))");
    Thread.currentThread().interrupt();
    try {
      LimitException stop =
          assertThrows(LimitException.class, () -> eval(nested(200, "(- ", "(m)", ")")));
      assertEquals(LimitException.Limit.INTERRUPT, stop.limit());
    } finally {
      assertTrue(Thread.interrupted());
    }
  }
}
