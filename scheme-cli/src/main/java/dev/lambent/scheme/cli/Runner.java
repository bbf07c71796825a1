package dev.lambent.scheme.cli;

import dev.lambent.scheme.Inspector;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Source;
import java.util.function.Consumer;

/** Runs the program that the command line gives: each {@code -e}, and then the file. */
final class Runner implements Consumer<Inspector.Result> {
  private final Interpreter scheme;
  private final Options options;
  private final Streams streams;

  Runner(Interpreter scheme, Options options, Streams streams) {
    this.scheme = scheme;
    this.options = options;
    this.streams = streams;
  }

  void run() {
    // A file that is missing is wrong usage, so nothing must have run before that is known.
    String file = options.programFile();
    Source program = file == null ? null : Programs.read(file, options.encoding, streams.bytes);
    for (String expression : options.expressions) {
      new Inspector(scheme).eval(Programs.expression(expression), this);
    }
    if (program != null && options.print) {
      new Inspector(scheme).eval(program, this);
    } else if (program != null) {
      scheme.eval(program);
    }
  }

  @Override
  public void accept(Inspector.Result result) {
    if (options.print || result.isLast()) {
      streams.output.freshLine();
      result.print(0);
    }
  }
}
