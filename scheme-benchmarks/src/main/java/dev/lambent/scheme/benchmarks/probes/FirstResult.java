package dev.lambent.scheme.benchmarks.probes;

import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Times the first result in a new JVM. It warms nothing up first, not even a lambda. */
public final class FirstResult {
  private FirstResult() {}

  /** Takes the name of an {@link Engine}. */
  public static void main(String[] arguments) throws ScriptException {
    Engine kind = Engine.valueOf(arguments[0]);
    String rule = kind.rule(Engine.THRESHOLD);
    long start = System.nanoTime();
    ScriptEngine engine = kind.create(new ScriptEngineManager());
    engine.put("price", 30);
    engine.put("qty", 4);
    Object result = engine.eval(rule);
    long elapsed = System.nanoTime() - start;
    WrongResultException.check(true, result);
    System.out.println("microseconds: " + elapsed / 1000);
  }
}
