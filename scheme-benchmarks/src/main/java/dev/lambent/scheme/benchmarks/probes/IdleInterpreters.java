package dev.lambent.scheme.benchmarks.probes;

import dev.lambent.scheme.Interpreter;
import java.util.Arrays;

/** Measures the bytes that an interpreter holds when it is new, and after a small evaluation. */
public final class IdleInterpreters {
  private IdleInterpreters() {}

  /** Takes the number of interpreters to average over. */
  public static void main(String[] arguments) {
    Interpreter[] interpreters = new Interpreter[Integer.parseInt(arguments[0])];
    // The first use loads what all interpreters share.
    use(Interpreter.create());
    long before = Heap.liveBytes();
    Arrays.setAll(interpreters, i -> Interpreter.create());
    System.out.println("new: " + (Heap.liveBytes() - before) / interpreters.length);
    for (Interpreter interpreter : interpreters) {
      use(interpreter);
    }
    System.out.println("used: " + (Heap.liveBytes() - before) / interpreters.length);
    // Closing them only now keeps them reachable while the heap is measured.
    Arrays.stream(interpreters).forEach(Interpreter::close);
  }

  private static void use(Interpreter interpreter) {
    interpreter.define("price", 30);
    interpreter.define("qty", 4);
    WrongResultException.check(true, interpreter.eval(Engine.LAMBENT.rule(Engine.THRESHOLD)));
  }
}
