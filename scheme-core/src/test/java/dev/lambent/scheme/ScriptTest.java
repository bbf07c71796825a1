package dev.lambent.scheme;

import static dev.lambent.scheme.Outcomes.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.error.SyntaxException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class ScriptTest {
  private static Interpreter on(Tier tier) {
    return Interpreter.builder().tier(tier).build();
  }

  @OnBothTiers
  void runsWithDifferentVariables(Tier tier) {
    Script rule = on(tier).compile("(> (* price qty) 100)");
    assertEquals(true, rule.eval(Map.of("price", 30, "qty", 4)));
    assertEquals(false, rule.eval(Map.of("price", 3, "qty", 4), Boolean.class));
    assertEquals(
        "qty", assertThrows(NameException.class, () -> rule.eval(Map.of("price", 3))).name());
  }

  @Test
  void reportsSyntaxErrorsWhenCompiledAndRunsNothing() {
    StringWriter output = new StringWriter();
    Interpreter scheme = Interpreter.builder().output(output).build();
    assertEquals(
        2, assertThrows(SyntaxException.class, () -> scheme.compile("(display 1)\n(if)")).line());
    assertEquals("", output.toString());
    assertNull(scheme.compile("").eval());
  }

  @OnBothTiers
  void definitionsAndAssignmentsLastForOneCall(Tier tier) {
    Interpreter scheme = on(tier);
    scheme.eval("(define count 10)");
    Script script =
        scheme.compile(
            "(set! count (+ count 1)) (set! n (+ n 1)) (define (car x) count) (define extra n) (list (car 0) extra)");
    Map<String, Object> variables = new HashMap<>(Map.of("n", 1));
    assertEquals("(11 2)", Data.write(script.eval(variables)));
    assertEquals("(11 2)", Data.write(script.eval(variables)));
    assertEquals(Map.of("n", 1), variables);
    assertWrites("(10 1)", scheme, "(list count (car '(1)))");
    assertThrows(NameException.class, () -> scheme.eval("extra"));
  }

  @OnBothTiers
  void variablesShadowBuiltinsAndGlobals(Tier tier) {
    Interpreter scheme = on(tier);
    Script script = scheme.compile("(vector (if (procedure? max) (max 1 2) max) rate)");
    scheme.define("rate", 1);
    assertEquals("#(2 1)", Data.write(script.eval()));
    assertEquals("#(9 5)", Data.write(script.eval(Map.of("max", 9, "rate", 5))));
    scheme.define("rate", 2);
    assertEquals("#(2 2)", Data.write(script.eval()));
    assertEquals(-1L, scheme.compile("(+ 1 2)").eval(Map.of("+", scheme.eval("-"))));
  }

  @Test
  void variableBoundToNullIsBound() {
    assertEquals(
        true,
        on(Tier.AUTO).compile("(java-null? list)").eval(Collections.singletonMap("list", null)));
  }

  @OnBothTiers
  void closuresKeepTheirVariables(Tier tier) {
    Script counter = on(tier).compile("(lambda () (set! n (+ n 1)) n)");
    Procedure one = (Procedure) counter.eval(Map.of("n", 0));
    Procedure other = (Procedure) counter.eval(Map.of("n", 100));
    assertEquals(List.of(1L, 101L, 2L), List.of(one.call(), other.call(), one.call()));
  }

  @OnBothTiers
  void hasItsOwnMacrosImportsAndRecords(Tier tier) {
    Interpreter scheme = Interpreter.builder().tier(tier).access(Access.ALL).build();
    scheme.eval("(define-syntax twice (syntax-rules () ((_ x) (* 2 x))))");
    Script script =
        scheme.compile(
            """
            (import (only (srfi 133) vector-index))
            (import-class java.time.LocalDate)
            (define-syntax inc (syntax-rules () ((_ x) (+ x 1))))
            (define-record-type box (box v) box? (v unbox))
            (list (twice (inc (unbox (box n)))) (vector-index even? #(1 2)) (.getYear (LocalDate/of n 1 1)))
            """);
    assertEquals("(8 1 3)", Data.write(script.eval(Map.of("n", 3))));
    assertEquals("(10 1 4)", Data.write(script.eval(Map.of("n", 4))));
    assertThrows(NameException.class, () -> scheme.eval("(inc 1)"));
    assertThrows(NameException.class, () -> scheme.eval("vector-index"));
  }

  @OnBothTiers
  void eightThreadsNeverSeeEachOthersValues(Tier tier) throws Exception {
    Script script =
        on(tier)
            .compile("(define sum 0) (do ((i 0 (+ i 1))) ((= i 50)) (set! sum (+ sum id))) sum");
    List<Callable<Set<Object>>> tasks = new ArrayList<>();
    for (int thread = 0; thread < 8; thread++) {
      Map<String, Integer> variables = Map.of("id", thread);
      tasks.add(
          () ->
              Stream.generate(() -> script.eval(variables))
                  .limit(1000)
                  .collect(Collectors.toSet()));
    }
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Future<Set<Object>>> results = pool.invokeAll(tasks);
      for (int thread = 0; thread < 8; thread++) {
        assertEquals(Set.of(50L * thread), results.get(thread).get());
      }
    } finally {
      pool.shutdown();
    }
  }
}
