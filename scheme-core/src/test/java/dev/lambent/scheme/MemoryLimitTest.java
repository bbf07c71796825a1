package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.LimitException.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryLimitTest {
  private static final long LIMIT = 1 << 20;
  private static final String CHURN = "(do ((i 0 (+ i 1))) ((= i 3000) 'ok) (make-vector 500 i))";

  private final List<Usage> reports = new ArrayList<>();
  private final Interpreter.Builder builder =
      Interpreter.builder()
          .limits(Limits.defaults().withMaxMemory(LIMIT))
          .builtin("call-back", 1, arguments -> arguments.get(0, Procedure.class).call())
          .onUsage(reports::add);

  private static LimitException assertExceeds(Executable evaluation) {
    LimitException error = assertThrows(LimitException.class, evaluation);
    assertEquals(Limit.MEMORY, error.limit());
    assertTrue(error.reason().startsWith("the memory limit of 1048576 bytes"), error.reason());
    return error;
  }

  /** The 300 values are over the limit only if the 10 KB that each holds is counted. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(big)",
        "(make-string 3000 #\\x1F600)",
        "(make-bytevector 10000)",
        "(make-vector 2500 0)",
        "(make-list 500 0)",
        "(list->vector (iota 400 0.5))",
        "(string->symbol (string-append (big) (number->string i)))",
        "(arithmetic-shift 1 80000)",
        "(/ 1 (+ 1 (arithmetic-shift 1 80000)))",
        "(make-rectangular 1 (arithmetic-shift 1 80000))",
        "(open-input-string (big))",
        "(open-input-bytevector (make-bytevector 10000))",
        "(let ((p (open-output-string))) (write-string (big) p) p)",
        "(let ((p (open-output-bytevector))) (write-bytevector (make-bytevector 10000) p) p)",
        "(let ((t (make-hash-table))) (hash-table-set! t 1 (big)) t)",
        "(list->char-set (map integer->char (iota 1500 256 2)))",
        "(wrap (big))",
        "(box (big))",
        "(make-promise (big))",
        "(let ((s (big))) (delay s))",
        "(let ((s (big))) (lambda () s))",
        "(let ((s #f)) (set! s (big)) (case-lambda (() s) ((x) (set! s x))))",
        "(make-parameter (big))",
        "(guard (e (#t e)) (error \"held\" (big)))",
        "(let* ((s (big)) (k (call/cc values))) (string-ref s 0) k)",
        "(parameterize ((p (big))) (call/cc values))",
        "(eval `(lambda () ,(big)))",
        "(eval `(lambda (f) ,@(make-list 100 '(f f))))",
        "(let ((e (environment '(scheme base)))) (eval `(define s ,(big)) e) e)",
        "(eval `(define-syntax ,(name i) (syntax-rules () ((_) ,(big)))))",
        "(eval `(define-library (,(name i)) (import (scheme base)) (export s) (begin (define s ,(big)))))"
      })
  void everyKindOfValueCounts(String expression) {
    Interpreter scheme = builder.build();
    scheme.eval(
        """
        (import (srfi 14) (srfi 111) (srfi 151))
        (define-record-type wrapper (wrap contents) wrapper? (contents contents))
        (define p (make-parameter 0))
        (define (big) (make-string 10000 #\\a))
        (define (name i) (string->symbol (format "name~a" i)))""");
    assertExceeds(
        () ->
            scheme.eval(
                "(do ((i 0 (+ i 1)) (all '() (cons %s all))) ((= i 300) (length all)))"
                    .formatted(expression)));
  }

  @OnBothTiers
  void garbageAndSharedDataDoNotCount(Tier tier) {
    Interpreter scheme = builder.tier(tier).build();
    scheme.eval(
        """
        (define items (iota 12000 1000))
        (define tails (pair-fold cons '() items))
        (define ring (circular-list 1 2 3))
        (define tree (do ((i 0 (+ i 1)) (tree '() (cons tree tree))) ((= i 100) tree)))""");
    Outcomes.assertWrites("ok", scheme, CHURN);
    long measured = reports.get(1).memory().orElseThrow();
    assertTrue(measured > 12000 * 72 && measured <= LIMIT, "measured " + measured);
  }

  @Test
  void theHostsObjectsAndTheStandardLibraryDoNotCount() {
    Interpreter scheme = builder.build();
    scheme.define("table", List.of(new byte[4 << 20]));
    scheme.define("samples", new double[1 << 20]);
    scheme.eval("(define kept (list map sort format (force (delay 1)) (interaction-environment)))");
    Outcomes.assertWrites("ok", scheme, CHURN);
    long measured = reports.get(1).memory().orElseThrow();
    assertTrue(measured < 20_000, "measured " + measured);
  }

  @Test
  void aLargeRequestIsRefusedBeforeItIsMet() {
    assertEquals(
        "the memory limit of 1048576 bytes was exceeded by a request for 8000000000 bytes",
        assertExceeds(() -> builder.build().eval("(make-vector 2000000000)")).reason());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "(error \"after it has grown\")"})
  void smallEvaluationsAddUpAndTheDataCanBeDropped(String ending) {
    Interpreter scheme = builder.build();
    scheme.eval(
        "(define hoard '()) (define (grow) (set! hoard (cons (make-vector 250) hoard)) "
            + ending
            + ")");
    assertExceeds(
        () -> {
          for (int i = 0; i < 1500; i++) {
            try {
              scheme.call("grow");
            } catch (EvaluationException e) {
              assertEquals("after it has grown", e.reason());
            }
          }
        });
    assertEquals(true, scheme.eval("(> (length hoard) 900)"));
    scheme.eval("(set! hoard '())");
    Outcomes.assertWrites("ok", scheme, CHURN);
  }

  @Test
  void failingAgainAndAgainGainsLittle() {
    List<Object> additions = new ArrayList<>();
    Interpreter scheme = builder.builtin("note", 0, arguments -> additions.add(0)).build();
    scheme.eval("(define hoard '())");
    for (int i = 0; i < 12; i++) {
      assertExceeds(
          () ->
              scheme.eval(
                  "(let grow () (set! hoard (cons (make-vector 2500) hoard)) (note) (grow))"));
    }
    assertTrue(additions.size() < 600, additions.size() + " additions");
    scheme.eval("(set! hoard '())");
    Outcomes.assertWrites("ok", scheme, CHURN);
  }

  @Test
  void theVariablesOfAScriptCount() {
    Script script =
        builder.build().compile("(define a (iota n)) (define b (iota n)) " + CHURN + " (eq? a b)");
    assertEquals(false, script.eval(Map.of("n", 5_000)));
    assertExceeds(() -> script.eval(Map.of("n", 15_000)));
  }

  @Test
  void theFramesBelowACallbackCount() {
    assertExceeds(
        () ->
            builder
                .build()
                .eval(
                    """
                    (let ((outer (make-vector 150000)))
                      (call/cc
                        (lambda (k)
                          (call-back (lambda () (let ((inner (make-vector 150000))) %s inner)))))
                      (vector-length outer))"""
                        .formatted(CHURN)));
  }

  @Test
  void dataAddsUpAcrossPauses() {
    Interpreter scheme = builder.build();
    scheme.define("ready", CompletableFuture.completedFuture(0));
    Evaluation evaluation =
        scheme.start("(let grow ((all '())) (grow (cons (make-vector 250 (await ready)) all)))");
    assertExceeds(
        () -> {
          for (int i = 0; i < 1500; i++) {
            evaluation.run(1);
          }
        });
    assertTrue(evaluation.usage().memory().orElseThrow() > LIMIT);
  }
}
