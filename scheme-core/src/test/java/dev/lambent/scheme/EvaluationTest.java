package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.LimitException.Limit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class EvaluationTest {
  private static final String PROGRAM =
      """
      (define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))
      (define squares (map (lambda (n) (* n n)) (iota 50)))
      (do ((i 0 (+ i 1)) (sum 0 (+ sum (call/cc (lambda (k) (k i))))))
          ((= i 100) (+ sum (fib 20) (apply + squares))))""";
  private static final String SPIN = "(let spin () (spin))";

  @OnBothTiers
  void slicesOfAnySizeTakeTheStepsOfAPlainEval(Tier tier) {
    List<Usage> reports = new ArrayList<>();
    Object expected =
        Interpreter.builder().tier(Tier.INTERPRET).onUsage(reports::add).build().eval(PROGRAM);
    for (int size : new int[] {1, 2, 7, 128, 8192, 10_000}) {
      Evaluation evaluation = Interpreter.builder().tier(tier).build().start(PROGRAM);
      for (long given = size; !evaluation.run(size); given += size) {
        assertEquals(given, evaluation.usage().steps());
      }
      assertEquals(expected, evaluation.result());
      assertEquals(reports.get(0).steps(), evaluation.usage().steps());
    }
  }

  @Test
  void awaitEndsTheSlice() {
    CompletableFuture<Integer> stage = new CompletableFuture<>();
    Evaluation evaluation =
        Interpreter.create().compile("(list (await stage))").start(Map.of("stage", stage));
    assertFalse(evaluation.run(1000));
    assertTrue(evaluation.isWaiting());
    assertFalse(evaluation.run(1000));
    assertThrows(IllegalStateException.class, evaluation::result);
    stage.complete(7);
    assertFalse(evaluation.isWaiting());
    assertTrue(evaluation.run(1000));
    assertEquals(List.of(7L), evaluation.result(List.class));
    assertTrue(evaluation.run(1));
  }

  @Test
  void limitsHoldForAllSlicesTogether() {
    Evaluation evaluation =
        Interpreter.builder().limits(Limits.defaults().withMaxSteps(250)).build().start(SPIN);
    assertFalse(evaluation.run(100));
    assertFalse(evaluation.run(100));
    LimitException error = assertThrows(LimitException.class, () -> evaluation.run(100));
    assertEquals(Limit.STEPS, error.limit());
    assertEquals(250, evaluation.usage().steps());
    assertTrue(evaluation.isDone());
    assertSame(error, assertThrows(LimitException.class, evaluation::result));
  }

  @Test
  void theTimeBetweenSlicesDoesNotCount() throws InterruptedException {
    Evaluation evaluation = Interpreter.create().start(SPIN);
    assertFalse(evaluation.run(10));
    Duration before = evaluation.usage().time();
    Thread.sleep(20);
    long start = System.nanoTime();
    assertFalse(evaluation.run(10));
    long slice = System.nanoTime() - start;
    assertTrue(evaluation.usage().time().minus(before).toNanos() <= slice);
  }

  @OnBothTiers
  void aSliceEndsOnceACallbackHasReturned(Tier tier) {
    Interpreter scheme =
        Interpreter.builder()
            .tier(tier)
            .builtin("call-back", 1, arguments -> arguments.get(0, Procedure.class).call())
            .build();
    Evaluation evaluation =
        scheme.start(
            """
            (define calls 0)
            (let again ()
              (call-back (lambda () (do ((i 0 (+ i 1))) ((= i 500))) (set! calls (+ calls 1))))
              (again))""");
    assertFalse(evaluation.run(100));
    assertEquals(1L, scheme.eval("calls"));
    assertFalse(evaluation.run(100));
    assertEquals(2L, scheme.eval("calls"));
  }

  @Test
  void cancellingEndsTheNextSlice() {
    Interpreter scheme = Interpreter.create();
    scheme.define("never", new CompletableFuture<>());
    for (String source : List.of(SPIN, "(await never)")) {
      Evaluation evaluation = scheme.start(source);
      assertFalse(evaluation.run(10));
      evaluation.cancel();
      assertEquals(
          Limit.CANCELLATION, assertThrows(LimitException.class, () -> evaluation.run(1)).limit());
    }
  }

  @Test
  void usageIsReportedOnceForEachEvaluationThatEnds() {
    List<Usage> reports = new ArrayList<>();
    Interpreter scheme =
        Interpreter.builder()
            .limits(Limits.defaults().withMaxSteps(1000))
            .builtin("call-back", 1, arguments -> arguments.get(0, Procedure.class).call())
            .onUsage(reports::add)
            .build();
    scheme.eval("(call-back (lambda () 1))");
    assertThrows(LimitException.class, () -> scheme.eval(SPIN));
    scheme.evalAsync("1", Runnable::run).join();
    assertEquals(List.of(2L, 1000L, 1L), reports.stream().map(Usage::steps).toList());
    assertTrue(reports.get(0).memory().isEmpty());
  }
}
