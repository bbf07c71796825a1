package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.LimitException.Limit;
import dev.lambent.scheme.error.SyntaxException;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WaitingTest {
  private static final Limits BRIEF = Limits.defaults().withTimeout(Duration.ofMillis(50));

  private final CompletableFuture<Object> stage = new CompletableFuture<>();
  private final Queue<Runnable> queue = new ArrayDeque<>();
  private final Executor later = queue::add;
  private final Interpreter.Builder builder =
      Interpreter.builder()
          .builtin("stage", 0, arguments -> stage)
          .builtin("call-back", 1, arguments -> arguments.get(0, Procedure.class).call());

  private void runQueue() {
    while (!queue.isEmpty()) {
      queue.remove().run();
    }
  }

  private static Throwable failureOf(CompletableFuture<?> future) {
    return assertThrows(CompletionException.class, future::join).getCause();
  }

  @OnBothTiers
  void aParkedScriptHoldsNoThreadAndKeepsItsDynamicEnvironment(Tier tier) {
    StringWriter output = new StringWriter();
    CompletableFuture<Object> result =
        builder
            .tier(tier)
            .output(output)
            .build()
            .evalAsync(
                """
                (define p (make-parameter 1))
                (define sum
                  (parameterize ((p 100))
                    (dynamic-wind
                      (lambda () (display "in "))
                      (lambda () (apply + (map (lambda (n) (+ n (await (stage)) (p))) '(1 2))))
                      (lambda () (display "out")))))
                (+ sum (p))""",
                later);
    runQueue();
    assertFalse(result.isDone());
    assertEquals("in ", output.toString());
    stage.complete(10);
    runQueue();
    assertEquals(224L, result.join());
    assertEquals("in out", output.toString());
  }

  @Test
  void aFailedStageRaisesItsCause() {
    Interpreter scheme = builder.build();
    scheme.define("derived", stage.thenApply(value -> value).minimalCompletionStage());
    CompletableFuture<Object> caught =
        scheme.evalAsync("(guard (e (#t e)) (await derived))", later);
    CompletableFuture<Object> uncaught = scheme.evalAsync("1\n(await derived)", later);
    runQueue();
    IOException cause = new IOException("no route");
    stage.completeExceptionally(cause);
    runQueue();
    assertSame(cause, caught.join());
    EvaluationException error = assertInstanceOf(EvaluationException.class, failureOf(uncaught));
    assertSame(cause, error.getCause());
    assertEquals(2, error.line());
  }

  @Test
  void theLimitOfAnotherEvaluationIsAnOrdinaryFailure() {
    stage.completeExceptionally(new LimitException(Limit.TIME, "too slow"));
    assertEquals(1L, builder.build().eval("(guard (e (#t 1)) (await (stage)))"));
  }

  @Test
  void errorsInTheSourceFailTheFuture() {
    assertInstanceOf(
        SyntaxException.class, failureOf(builder.build().evalAsync("(+ 1", Runnable::run)));
    Outcomes.assertFails(
        "await: expected a CompletionStage as argument 1, got 5", builder.build(), "(await 5)");
  }

  @Test
  @SuppressWarnings("FutureReturnValueIgnored") // The script awaits it.
  void plainEvalBlocksEvenInACallback() {
    Interpreter scheme =
        builder.builtin("soon", 0, arguments -> CompletableFuture.supplyAsync(() -> 41)).build();
    assertEquals(42L, scheme.eval("(+ 1 (call-back (lambda () (await (soon)))))"));
  }

  @Test
  void theTimeoutHoldsWhileBlockedOrParked() {
    Interpreter scheme = builder.limits(BRIEF).build();
    String source = "(guard (e (#t 'caught)) (await (stage)))";
    assertEquals(Limit.TIME, assertThrows(LimitException.class, () -> scheme.eval(source)).limit());
    Throwable failure = failureOf(scheme.evalAsync(source, Runnable::run));
    assertEquals(Limit.TIME, assertInstanceOf(LimitException.class, failure).limit());
    assertFalse(stage.isDone());
  }

  @Test
  void aBlockedScriptNoticesAnInterrupt() {
    Thread waiter = Thread.currentThread();
    Thread interrupter =
        new Thread(
            () -> {
              while (waiter.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
              }
              waiter.interrupt();
            });
    interrupter.start();
    LimitException error =
        assertThrows(LimitException.class, () -> builder.build().eval("(await (stage))"));
    assertTrue(Thread.interrupted());
    assertEquals(Limit.INTERRUPT, error.limit());
  }

  @Test
  void awaitingAcrossACallbackIsAnError() {
    stage.complete(1);
    Throwable failure =
        failureOf(
            builder.build().evalAsync("(call-back (lambda () (await (stage))))", Runnable::run));
    assertTrue(failure.getMessage().contains("await: cannot pause"), failure.getMessage());
  }

  @Test
  void cancellingStopsAParkedScript() {
    Interpreter scheme = builder.build();
    CompletableFuture<Object> result =
        scheme.evalAsync("(define n 0) (guard (e (#t 0)) (await (stage))) (set! n 1)", later);
    runQueue();
    assertTrue(result.cancel(false));
    stage.complete(1);
    runQueue();
    assertEquals(0L, scheme.eval("n"));
  }

  @OnBothTiers
  void cancellingStopsARunningScript(Tier tier) throws InterruptedException {
    CompletableFuture<Object> result =
        builder
            .tier(tier)
            .builtin("started", 0, arguments -> stage.complete(true))
            .build()
            .evalAsync("(begin (started) (let spin () (spin)))", later);
    Thread worker = new Thread(queue.remove());
    worker.start();
    stage.join();
    assertTrue(result.cancel(false));
    worker.join();
  }

  @Test
  void anExecutorThatRefusesFailsTheFuture() {
    RejectedExecutionException refusal = new RejectedExecutionException();
    Executor once =
        task -> {
          if (stage.isDone()) {
            throw refusal;
          }
          task.run();
        };
    Interpreter scheme = builder.build();
    CompletableFuture<Object> parked = scheme.evalAsync("(await (stage))", once);
    stage.complete(1);
    assertSame(refusal, failureOf(parked));
    assertSame(refusal, failureOf(scheme.evalAsync("1", once)));
  }

  @Test
  void aParkedScriptIsNotMistakenForTheCallerOfALaterOne() {
    Interpreter scheme = builder.build();
    scheme.eval("(define p (make-parameter 'outside))");
    CompletableFuture<Object> parked =
        scheme.evalAsync(
            "(parameterize ((p 'inside)) (await (stage)) (call-back p))", Runnable::run);
    Outcomes.assertWrites("outside", scheme, "(p)");
    stage.complete(1);
    assertEquals("inside", Data.write(parked.join()));
  }

  @Test
  void runsOfOneScriptWaitApart() {
    Script script = builder.build().compile("(define base (* n 10)) (+ base (await (stage)))");
    List<CompletableFuture<Object>> results =
        List.of(script.evalAsync(Map.of("n", 1), later), script.evalAsync(Map.of("n", 2), later));
    runQueue();
    stage.complete(5);
    runQueue();
    assertEquals(List.of(15L, 25L), results.stream().map(CompletableFuture::join).toList());
  }
}
