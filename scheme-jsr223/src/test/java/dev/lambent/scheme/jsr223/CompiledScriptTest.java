package dev.lambent.scheme.jsr223;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.StringReader;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class CompiledScriptTest {
  private final ScriptEngine engine = new SchemeEngineFactory().getScriptEngine();

  private CompiledScript compile(String program) throws ScriptException {
    return ((Compilable) engine).compile(new StringReader(program));
  }

  private static void onEightThreads(Function<Long, Callable<Void>> work) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Void> done :
          pool.invokeAll(Stream.iterate(0L, n -> n + 1).limit(8).map(work).toList())) {
        done.get();
      }
    } finally {
      pool.shutdown();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"(* n 2)", "(define (twice) (* n 2)) (define result (twice)) result"})
  void threadsWithFreshBindingsNeverSeeEachOther(String program) throws Exception {
    CompiledScript script = compile(program);
    onEightThreads(
        thread ->
            () -> {
              for (long n = thread * 1000; n < thread * 1000 + 1000; n++) {
                Bindings bindings = new SimpleBindings();
                bindings.put("n", n);
                assertEquals(n * 2, script.eval(bindings));
              }
              return null;
            });
  }

  @Test
  void threadsMayShareBindings() throws Exception {
    engine.setBindings(new SimpleBindings(new ConcurrentHashMap<>()), ScriptContext.ENGINE_SCOPE);
    engine.eval("(define (twice x) (* x 2))");
    onEightThreads(
        thread ->
            () -> {
              CompiledScript script = compile("(twice n" + thread + ")");
              for (long n = 0; n < 1000; n++) {
                engine.put("n" + thread, n);
                assertEquals(n * 2, script.eval());
              }
              return null;
            });
  }

  @Test
  void compilingRunsNothingAndFindsSyntaxErrors() throws ScriptException {
    assertSame(engine, compile("(define x (car 0))").getEngine());
    assertEquals(Set.of(), engine.getBindings(ScriptContext.ENGINE_SCOPE).keySet());
    assertEquals(2, assertThrows(ScriptException.class, () -> compile("1\n(if)")).getLineNumber());
  }

  @Test
  void macrosOfTheEngineAreCompiledInButItsVariablesAreNot() throws ScriptException {
    engine.eval(
        "(import (srfi 13)) (define n 1) (define-syntax pad (syntax-rules () ((_ s) (string-pad s 3))))");
    CompiledScript script = compile("(string-reverse (pad (number->string n)))");
    assertEquals("1  ", script.eval((Bindings) null));
    assertEquals("2  ", script.eval(new SimpleBindings(Map.of("n", 2))));
    assertThrows(ScriptException.class, () -> script.eval(new SimpleBindings()));
  }

  @Test
  void aScriptMayUseAMacroThatAnotherDefinesLater() throws ScriptException {
    CompiledScript user = compile("(first-of 1 (car 0))");
    compile("(define-syntax first-of (syntax-rules () ((_ a b) a)))").eval();
    assertEquals(1L, user.eval());
  }

  @Test
  void runsAgainstTheContextOfAnotherEngine() throws Exception {
    ScriptEngine other = engine.getFactory().getScriptEngine();
    other.put("rate", 2);
    compile("(define (scale x) (* x rate))").eval(other.getContext());
    assertNull(engine.get("scale"));
    assertEquals(6L, other.eval("(scale 3)"));
    other.put("rate", 3);
    assertEquals(9L, ((Invocable) other).invokeFunction("scale", 3));
    other.put("rate", 4);
    assertEquals(12L, ((Compilable) other).compile("(scale 3)").eval());
  }
}
