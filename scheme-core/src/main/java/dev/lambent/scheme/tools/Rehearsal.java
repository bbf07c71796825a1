package dev.lambent.scheme.tools;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.library.Libraries;
import dev.lambent.scheme.library.Program;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Expands a program without running it or its libraries, and leaves the interpreter as it was.
 *
 * <p>A macro's transformer may call what the program defined before it. So each definition is
 * <em>postponed</em>: its variable shows a cell that runs the definition when it is first read.
 * Unless a transformer asks, nothing runs.
 */
final class Rehearsal {
  final Fiber fiber;
  private final Engine engine;
  private final TopLevel topLevel;
  private final Libraries libraries;
  private boolean expanding;

  Rehearsal(Engine engine, Fiber fiber) {
    this.engine = engine;
    this.fiber = fiber;
    topLevel = new TopLevel(engine.topLevel);
    libraries = engine.libraries.copy();
  }

  /** Gives {@code sink} the code of a form, after that of the libraries that it loads. */
  void expand(Syntax form, Consumer<Expr> sink) {
    Program program = engine.feed(List.of(form), topLevel, libraries);
    expanding = true;
    try {
      for (Expr code = program.nextCode(fiber); code != null; code = program.nextCode(fiber)) {
        for (Expr step : Nodes.stepsOf(code)) {
          postpone(step, program);
          sink.accept(step);
        }
      }
    } finally {
      expanding = false;
    }
  }

  /** Returns the operands of {@code form} if it is a list that starts with {@code name}. */
  static @Nullable List<Syntax> operandsOf(String name, Syntax form) {
    Identifier head = form instanceof ListSyntax list ? list.head() : null;
    return head != null && head.symbol.name().equals(name)
        ? ((ListSyntax) form).itemsFrom(1)
        : null;
  }

  private void postpone(Expr step, Program program) {
    Postponed definitions = new Postponed(step, program);
    for (Expr node : Nodes.of(step)) {
      if (node instanceof Expr.Define definition) {
        definition.cell().importFrom(new Promise(definition.cell(), definitions));
      }
    }
  }

  /** A step that defines one variable or several. */
  private final class Postponed {
    private final Expr step;
    private final Program program;
    private boolean started;

    Postponed(Expr step, Program program) {
      this.step = step;
      this.program = program;
    }

    void run() {
      // The compiler reads variables too. It may learn of procedures, which have no effects.
      boolean harmless =
          step instanceof Expr.Define definition && definition.value() instanceof Expr.Lambda;
      if (!started && (expanding || harmless)) {
        started = true;
        fiber.callBack(program.load(step), new Object[0]);
      }
    }
  }

  private static final class Promise extends Cell {
    private final Cell variable;
    private final Postponed definition;

    Promise(Cell variable, Postponed definition) {
      super(variable.name, variable.owner);
      this.variable = variable;
      this.definition = definition;
    }

    /** Makes the variable count as bound without being read. */
    @Override
    public boolean isFixed() {
      return true;
    }

    @Override
    protected @Nullable Object find() {
      definition.run();
      return variable.source() == null ? variable.get() : null;
    }
  }
}
