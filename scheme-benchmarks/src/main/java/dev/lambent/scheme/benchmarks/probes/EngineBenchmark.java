package dev.lambent.scheme.benchmarks.probes;

import java.util.concurrent.TimeUnit;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The warm costs of a rule through {@code javax.script}. Each is checked on true and false results.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, then calls setUp.
public class EngineBenchmark {
  private static final int PRICE = 30;

  @Param public Engine kind;

  private final ScriptEngineManager manager = new ScriptEngineManager();
  private ScriptEngine engine;
  private String rule;
  private CompiledScript compiled;
  private long turn;

  @Setup
  public void setUp() throws ScriptException {
    engine = kind.create(manager);
    engine.put("price", PRICE);
    engine.put("qty", 4);
    rule = kind.rule(Engine.THRESHOLD);
    compiled = ((Compilable) kind.create(manager)).compile(rule);
  }

  @Benchmark
  public void newEngine() throws ScriptException {
    int quantity = nextQuantity();
    ScriptEngine fresh = kind.create(manager);
    fresh.put("price", PRICE);
    fresh.put("qty", quantity);
    WrongResultException.check(PRICE * quantity > Engine.THRESHOLD, fresh.eval(rule));
  }

  @Benchmark
  public void unseenSource() throws ScriptException {
    long threshold = Engine.THRESHOLD + ++turn;
    WrongResultException.check(PRICE * 4 > threshold, engine.eval(kind.rule(threshold)));
  }

  @Benchmark
  public void compiledScript() throws ScriptException {
    int quantity = nextQuantity();
    Bindings bindings = new SimpleBindings();
    bindings.put("price", PRICE);
    bindings.put("qty", quantity);
    WrongResultException.check(PRICE * quantity > Engine.THRESHOLD, compiled.eval(bindings));
  }

  private int nextQuantity() {
    return (turn++ & 1) == 0 ? 4 : 3;
  }
}
