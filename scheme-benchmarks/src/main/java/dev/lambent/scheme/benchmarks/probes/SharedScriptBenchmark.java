package dev.lambent.scheme.benchmarks.probes;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Script;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The throughput of one {@link Script} that all of JMH's threads share. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SharedScriptBenchmark {
  private final Script rule = Interpreter.create().compile(Engine.LAMBENT.rule(Engine.THRESHOLD));

  @Benchmark
  public void run() {
    int quantity = ThreadLocalRandom.current().nextInt(64);
    WrongResultException.check(
        30 * quantity > Engine.THRESHOLD, rule.eval(Map.of("price", 30, "qty", quantity)));
  }
}
