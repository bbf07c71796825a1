package dev.lambent.scheme.jsr223;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.error.SyntaxException;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(Way.class)
final class BindingsTest {
  private final ScriptEngine engine = new ScriptEngineManager().getEngineByName("scheme");
  private final Way way;

  BindingsTest(Way way) {
    this.way = way;
  }

  private Object eval(String program) throws ScriptException {
    return way.eval(engine, program);
  }

  @Test
  void resultsAreJavaValues() throws ScriptException {
    assertEquals(true, eval("(> 2 1)"));
    assertEquals("ab", eval("(string #\\a #\\b)"));
    assertEquals(3L, eval("(+ 1 2)"));
    assertEquals(0.5, eval("(/ 1.0 2)"));
    assertNull(eval("(define x 1)"));
    assertNull(eval(""));
  }

  @Test
  void engineScopeComesBeforeGlobalScopeAndBothBeforeBuiltins() throws ScriptException {
    assertEquals(0.0, eval("(inexact (log 1))"));
    engine.getBindings(ScriptContext.GLOBAL_SCOPE).put("log", "global");
    assertEquals("global", eval("log"));
    engine.put("log", "engine");
    assertEquals("engine", eval("(import (scheme inexact)) log"));
    engine.put("log", null);
    assertEquals("false", eval("(if log \"true\" \"false\")"));
  }

  @Test
  void assignmentsGoToTheEngineScope() throws ScriptException {
    engine.getBindings(ScriptContext.GLOBAL_SCOPE).put("n", 1);
    eval("(set! n (+ n 1)) (define m n) (define gone 0) (undef gone)");
    assertEquals(
        Map.of("n", 2L, "m", 2L), Map.copyOf(engine.getBindings(ScriptContext.ENGINE_SCOPE)));
    assertEquals(1, engine.getBindings(ScriptContext.GLOBAL_SCOPE).get("n"));
  }

  @Test
  void hotProceduresSeeWhatTheHostPutsAndRemoves() throws ScriptException {
    engine.put("step", 1);
    eval("(define (sum) (do ((i 0 (+ i 1)) (s 0 (+ s step (car '(1 . 5))))) ((= i 20000) s)))");
    assertEquals(40_000L, eval("(sum)"));
    engine.put("step", 2);
    assertEquals(60_000L, eval("(sum)"));
    engine.put("car", eval("cdr"));
    assertEquals(140_000L, eval("(sum)"));
    engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("car");
    assertEquals(60_000L, eval("(sum)"));
    engine.getBindings(ScriptContext.ENGINE_SCOPE).remove("step");
    assertInstanceOf(
        NameException.class, assertThrows(ScriptException.class, () -> eval("(sum)")).getCause());
  }

  @Test
  void aHotLoopSeesItsOwnAssignments() throws ScriptException {
    assertEquals(20_000L, eval("(define n 0) (do () ((= n 20000) n) (set! n (+ n 1)))"));
    assertEquals(20_000L, engine.get("n"));
  }

  @Test
  void proceduresInTheGlobalScopeSeeItsChanges() throws ScriptException {
    Bindings global = engine.getBindings(ScriptContext.GLOBAL_SCOPE);
    way.eval(engine, "(define rate 2) (define (scale x) (* x rate))", global);
    assertEquals(6L, eval("(scale 3)"));
    global.put("rate", 3);
    assertEquals(9L, eval("(scale 3)"));
  }

  @Test
  void storedValuesKeepTheirIdentity() throws ScriptException {
    eval("(define s (make-string 2 #\\a)) (define t s) (define c #\\x1F600) (define u (if #f #f))");
    assertEquals("aa", engine.get("s"));
    System.gc();
    eval("(string-set! s 0 #\\b)");
    assertEquals("ba", eval("t"));
    assertEquals(true, eval("(and (eq? s t) (char? c) (eq? u (if #f #f)))"));
    engine.put("s", "other");
    assertEquals("other", eval("s"));
  }

  @Test
  void macrosAndImportsLastWithTheirBindingsOnly() throws ScriptException {
    Bindings own = engine.createBindings();
    way.eval(
        engine,
        "(import (srfi 13)) (define by 2) (define-syntax scale (syntax-rules () ((_ x) (* x by))))",
        own);
    System.gc();
    own.put("by", 3);
    assertEquals("  6", way.eval(engine, "(string-pad (number->string (scale 2)) 3)", own));
    assertEquals(Set.of("by"), own.keySet());
    for (String program : List.of("(scale 2)", "string-pad", "by")) {
      assertThrows(ScriptException.class, () -> way.eval(engine, program, engine.createBindings()));
    }
  }

  @Test
  void recordsClassesAndLibrariesLast() throws ScriptException {
    eval("(define-record-type point (point x) point? (x x-of)) (import-class java.time.Duration)");
    eval("(define-library (shop) (import (scheme base)) (export fee) (begin (define fee 7)))");
    eval("(import (shop))");
    assertEquals(420L, eval("(.toSeconds (Duration/ofMinutes (x-of (point fee))))"));
  }

  @Test
  void aLibraryKeepsItsState() throws ScriptException {
    eval(
        """
        (define-library (ticket) (import (scheme base)) (export next)
          (begin (define n 0) (define (next) (set! n (+ n 1)) n)))
        (import (ticket))
        (next)""");
    assertEquals(2L, engine.eval("(next)"));
  }

  @Test
  void aVariableMayHaveTheNameOfAKeyword() throws ScriptException {
    engine.put("delay", 250);
    assertEquals(251L, eval("(force (delay (+ delay 1)))"));
    assertInstanceOf(
        SyntaxException.class,
        assertThrows(ScriptException.class, () -> eval("(list when)")).getCause());
    eval("(define (unless x) (* x 2))");
    System.gc();
    assertEquals(8L, eval("(unless 4)"));
  }

  @Test
  void evalWorksOnTheBindings() throws ScriptException {
    engine.put("x", 20);
    eval("(eval '(define y (+ x 1)) (interaction-environment))");
    assertEquals(21L, engine.get("y"));
  }

  @Test
  void aNestedEvaluationSharesTheVariables() throws ScriptException {
    engine.put("engine", engine);
    assertEquals(2L, eval("(define x 1) (.eval engine \"(set! x (+ x 1))\") x"));
  }

  @Test
  void unmodifiableBindingsTakeDefinitions() throws ScriptException {
    Bindings fixed = new SimpleBindings(Map.of("n", 1));
    assertEquals(4L, way.eval(engine, "(set! n 2) (define m (* n 2)) m", fixed));
    assertEquals(6L, way.eval(engine, "(+ n m)", fixed));
  }

  @Test
  void lazyBindingsAreAskedByNameOnceAndGivenOnlyDefinitions() throws ScriptException {
    Bindings lazy = mock(Bindings.class);
    when(lazy.containsKey("price")).thenReturn(true);
    when(lazy.get("price")).thenReturn(3);
    way.eval(engine, "(define total (do ((i 0 (+ i 1)) (s 0 (+ s price))) ((= i 5000) s)))", lazy);
    verify(lazy).get("price");
    verify(lazy).containsKey("+");
    verify(lazy).put("total", 15_000L);
    verify(lazy, atLeastOnce()).containsKey(anyString());
    verifyNoMoreInteractions(lazy);
  }

  @Test
  void whatTheBindingsThrowIsTheCause() {
    RuntimeException refusal = new IllegalStateException("no transaction");
    Bindings failing = mock(Bindings.class);
    when(failing.containsKey("price")).thenThrow(refusal);
    when(failing.put(anyString(), any())).thenThrow(refusal);
    for (String program : List.of("price", "(define total 1)")) {
      assertSame(
          refusal,
          assertThrows(ScriptException.class, () -> way.eval(engine, program, failing)).getCause());
    }
  }

  @Test
  void theEmptyNameIsNotTheHostsBusiness() throws ScriptException {
    eval("(define || 5)");
    assertEquals(5L, eval("||"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (f) self) (f)",
        "(import (srfi 13)) (define-syntax m (syntax-rules () ((_) (f)))) (define (f) \"\") (define s (m))"
      })
  void bindingsCanBeCollectedWhileTheEngineLives(String program) throws Exception {
    Bindings bindings = engine.createBindings();
    bindings.put("self", bindings);
    way.eval(engine, program, bindings);
    WeakReference<Bindings> weak = new WeakReference<>(bindings);
    bindings = null;
    for (int i = 0; i < 10 && weak.get() != null; i++) {
      System.gc();
    }
    assertTrue(weak.refersTo(null));
    assertEquals(1L, eval("1"));
  }

  @Test
  void aProcedureOutlivesItsBindings() throws ScriptException {
    String program = "(define (g) n) (lambda () (g))";
    Object procedure = way.eval(engine, program, new SimpleBindings(new HashMap<>(Map.of("n", 7))));
    System.gc();
    assertEquals(7L, ((Procedure) procedure).call());
  }
}
