package dev.lambent.scheme.examples.brace;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Source;
import java.io.PrintWriter;
import java.nio.file.Path;

/** Runs programs of the brace dialect, which {@code dialects/brace.sld} defines. */
public final class BraceDialect {
  private BraceDialect() {}

  /** Runs a program. It may read and write any file; relative names start at {@code directory}. */
  public static void run(Source program, Path directory, PrintWriter out) {
    try (Interpreter lisp =
        Interpreter.builder()
            .library("(dialects brace primitives)", new Primitives(directory))
            .language("(dialects brace)")
            .output(out)
            .build()) {
      lisp.eval(program.withTaggedBrackets());
    }
  }
}
