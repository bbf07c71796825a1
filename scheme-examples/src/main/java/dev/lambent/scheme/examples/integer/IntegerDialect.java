package dev.lambent.scheme.examples.integer;

import dev.lambent.scheme.Inspector;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.data.Symbol;
import java.io.PrintWriter;

/** Runs programs of the integer dialect. Its special forms are in {@code dialects/integer.sld}. */
public final class IntegerDialect {
  private IntegerDialect() {}

  /** Runs a program, and prints the value of each form. */
  public static void run(Source program, PrintWriter out) {
    try (Interpreter lisp =
        Interpreter.builder()
            .language("(dialects integer)")
            .builtins(Arithmetic.class)
            .fallback(Symbol::of)
            .output(out)
            .build()) {
      new Inspector(lisp).eval(program, result -> result.print(0));
    }
  }
}
