package consumer;

import dev.lambent.scheme.Interpreter;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;

/** Uses what packaging could break: the service file, a library, the compiler and interop. */
public final class Main {
  private static final String FIB =
      "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (fib 25)";
  private static final String JOIN =
      "(import (srfi 13)) (string-join (->list (java.util.List/of \"a\" \"b\")) \"+\")";

  private Main() {}

  public static void main(String[] args) throws ScriptException {
    Object joined = new ScriptEngineManager().getEngineByName("scheme").eval(JOIN);
    try (Interpreter scheme = Interpreter.create()) {
      System.out.println(scheme.eval(FIB) + " " + joined);
    }
  }
}
