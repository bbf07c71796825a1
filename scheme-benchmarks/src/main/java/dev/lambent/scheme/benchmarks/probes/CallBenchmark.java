package dev.lambent.scheme.benchmarks.probes;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.Export;
import dev.lambent.scheme.Interpreter;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A hot Scheme loop that calls the same addition, written in Scheme or supplied by the host. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, then calls setUp.
public class CallBenchmark {
  private static final int CALLS = 10_000;

  /** What the loop calls. The first is what the others are compared with. */
  public enum Callee {
    PROCEDURE("Scheme procedure", "(add sum i)"),
    LAMBDA("lambda builtin", "(lambda-add sum i)"),
    ANNOTATED("`@Builtin` method", "(annotated-add sum i)"),
    METHOD("Java method", "(.add calculator sum i)");

    private final String title;
    private final String call;

    Callee(String title, String call) {
      this.title = title;
      this.call = call;
    }

    /** Returns the name for a table. */
    public String title() {
      return title;
    }
  }

  /** The host's object. */
  public static final class Calculator {
    @Builtin("annotated-add")
    @Export
    public long add(long a, long b) {
      return a + b;
    }
  }

  @Param public Callee callee;

  private Interpreter scheme;

  @Setup
  public void setUp() {
    Calculator calculator = new Calculator();
    scheme =
        Interpreter.builder()
            .builtin("lambda-add", 2, args -> args.get(0, Long.class) + args.get(1, Long.class))
            .builtins(calculator)
            .build();
    scheme.define("calculator", calculator);
    scheme.eval("(define (add a b) (+ a b))");
    scheme.eval(
        "(define (sum-below n) (do ((i 0 (+ i 1)) (sum 0 " + callee.call + ")) ((= i n) sum)))");
  }

  @Benchmark
  @OperationsPerInvocation(CALLS)
  public void call() {
    WrongResultException.check(CALLS * (CALLS - 1L) / 2, scheme.call("sum-below", CALLS));
  }
}
