package dev.lambent.scheme;

import static dev.lambent.scheme.Outcomes.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.data.Pair;
import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.error.ExitException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.NameException;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Java code that a script called, calling Scheme in turn. */
final class CallbackTest {
  private final StringWriter output = new StringWriter();
  private Interpreter scheme;

  private void start(Tier tier, Limits limits) {
    scheme =
        Interpreter.builder()
            .tier(tier)
            .limits(limits)
            .output(output)
            .builtin("via-call", 1, args -> args.get(0, Procedure.class).call())
            .builtin("via-supplier", 1, args -> args.get(0, Supplier.class).get())
            .builtin("via-list", 1, args -> ((Procedure) args.get(0, Pair.class).car()).call("x"))
            .builtin("via-eval", 1, args -> scheme.eval(args.get(0, String.class)))
            .builtin("via-name", 1, args -> scheme.call(args.get(0, String.class)))
            .builtin("via-script", 1, args -> scheme.compile(args.get(0, String.class)).eval())
            .builtin(
                "via-thread",
                1,
                args ->
                    CompletableFuture.supplyAsync((Supplier<?>) args.get(0, Supplier.class)).join())
            .builtin("swallow", 1, CallbackTest::swallow)
            .build();
  }

  private static Object swallow(Arguments args) {
    try {
      return args.get(0, Procedure.class).call();
    } catch (LimitException e) {
      return "swallowed";
    }
  }

  @OnBothTiers
  void seesTheDynamicEnvironmentOnlyOnItsOwnThread(Tier tier) {
    start(tier, Limits.defaults());
    scheme.eval("(define p (make-parameter 'outer))");
    assertWrites(
        "(inner inner inner inner inner outer)",
        scheme,
        "(parameterize ((p 'inner)) (list (via-call p) (via-supplier p) (via-eval \"(p)\") (via-name \"p\") (via-script \"(p)\") (via-thread p)))");
  }

  @OnBothTiers
  void standardProceduresUseTheCallersPorts(Tier tier) {
    start(tier, Limits.defaults());
    assertEquals(
        "x",
        scheme.eval(
            "(let ((port (open-output-string))) (parameterize ((current-output-port port)) (via-list (list display))) (get-output-string port))"));
    ((Procedure) scheme.eval("display")).call("later");
    assertEquals("later", output.toString());
    scheme.define("shown", scheme.eval("display"));
    assertEquals(true, scheme.eval("(eq? shown display)"));
  }

  @OnBothTiers
  void drawsOnTheSameBudget(Tier tier) {
    start(tier, Limits.defaults().withMaxSteps(10_000));
    scheme.eval("(define (work) (do ((i 0 (+ i 1))) ((= i 4000) i)))");
    for (String call :
        List.of(
            "(via-call work)",
            "(via-supplier work)",
            "(via-eval \"(work)\")",
            "(via-name \"work\")")) {
      assertEquals(4000L, scheme.eval(call));
      assertThrows(LimitException.class, () -> scheme.eval(call + call + call), call);
    }
    assertThrows(
        LimitException.class, () -> scheme.eval("(swallow (lambda () (let loop () (loop))))"));
    assertEquals(4000L, scheme.call("work"));
  }

  @OnBothTiers
  void continuationKeepsTheLimitsOfItsInterpreter(Tier tier) {
    start(tier, Limits.defaults().withMaxSteps(10_000));
    Procedure resume =
        scheme.eval(
            "(let ((k (call/cc values))) (if (procedure? k) k (do ((i 0 (+ i 1))) ((= i 99999) i))))",
            Procedure.class);
    assertThrows(LimitException.class, () -> resume.call(1));
  }

  @OnBothTiers
  void errorsAndContinuationsPassThroughJava(Tier tier) {
    start(tier, Limits.defaults());
    assertWrites("boom", scheme, "(guard (e (#t e)) (via-call (lambda () (raise 'boom))))");
    assertWrites(
        "(1 2)",
        scheme,
        "(guard (e (#t (error-object-irritants e))) (via-supplier (lambda () (error \"no\" 1 2))))");
    assertWrites(
        "out", scheme, "(call/cc (lambda (k) (via-supplier (lambda () (k 'out))) 'stayed))");
    assertThrows(NameException.class, () -> scheme.eval("(via-eval \"nowhere\")"));
    assertEquals(
        3,
        assertThrows(ExitException.class, () -> scheme.eval("(via-call (lambda () (exit 3)))"))
            .status());
  }

  @OnBothTiers
  void endlessRecursionThroughJavaIsALimit(Tier tier) {
    start(tier, Limits.defaults());
    assertThrows(LimitException.class, () -> scheme.eval("(define (f) (via-supplier f)) (f)"));
    assertThrows(LimitException.class, () -> scheme.eval("(define (g) (via-eval \"(g)\")) (g)"));
    assertEquals(2L, scheme.eval("(+ 1 1)"));
  }

  @OnBothTiers
  void runningCodeSeesWhatHostCodeRedefined(Tier tier) {
    start(tier, Limits.defaults());
    assertWrites(
        "(1 2)",
        scheme,
        "(define x 1) (define (f) (let ((a x)) (via-eval \"(define x 2)\") (list a x))) (f)");
  }

  @Test
  void anotherInterpreterKeepsItsOwnEnvironment() {
    StringWriter elsewhere = new StringWriter();
    Interpreter other = Interpreter.builder().output(elsewhere).build();
    start(Tier.AUTO, Limits.defaults());
    scheme.define("theirs", other.eval("(lambda () (display 'theirs))"));
    scheme.eval("(via-call theirs) (display 'ours)");
    assertEquals(List.of("theirs", "ours"), List.of(elsewhere.toString(), output.toString()));
  }
}
