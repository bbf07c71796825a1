package dev.lambent.scheme.tools;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.compiler.Compiler;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.interpreter.Loader;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.PrettyPrinter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

/** Shows what a program becomes, at each stage, without running it. */
public final class Listings {
  private final Engine engine;
  private final Fiber fiber;
  private final List<Expr> code = new ArrayList<>();

  /** Expands {@code forms}. What an {@code import} loads is not listed. */
  public Listings(Engine engine, Fiber fiber, List<Syntax> forms) {
    this.engine = engine;
    this.fiber = fiber;
    Rehearsal rehearsal = new Rehearsal(engine, fiber);
    for (Syntax form : forms) {
      boolean listed = Rehearsal.operandsOf("import", form) == null;
      rehearsal.expand(
          form,
          step -> {
            if (listed && !Unexpansion.isUnspecified(step)) {
              code.add(step);
            }
          });
    }
  }

  /** Returns each form as Scheme with no macros. */
  public List<String> expanded(int width) {
    return code.stream()
        .map(step -> PrettyPrinter.toText(Unexpansion.of(step), width, fiber))
        .toList();
  }

  /** Returns the instructions of each procedure. */
  public List<String> ir() {
    IrPrinter printer = new IrPrinter();
    return routines().stream().map(routine -> printer.print(routine.lambda)).toList();
  }

  /** Gives {@code sink} the name and the class file of each procedure that can be compiled. */
  public void classFiles(BiConsumer<String, byte[]> sink) {
    for (Routine routine : routines()) {
      fiber.work(routine.lambda.code().length * 100L);
      byte[] bytes = Compiler.INSTANCE.classFile(routine);
      if (bytes != null) {
        sink.accept(routine.lambda.prototype().name, bytes);
      }
    }
  }

  /** Returns the routine of each form, followed by those of the procedures in it. */
  private List<Routine> routines() {
    List<Routine> routines = new ArrayList<>();
    Set<Prototype> seen = new HashSet<>();
    for (Expr step : code) {
      int next = routines.size();
      routines.add(Routine.of(new Loader(Compiler.INSTANCE).load(step, engine).prototype));
      for (; next < routines.size(); next++) {
        for (Instruction instruction : routines.get(next).lambda.code()) {
          for (Prototype inner : proceduresIn(instruction)) {
            if (seen.add(inner)) {
              routines.add(Routine.of(inner));
            }
          }
        }
      }
    }
    return routines;
  }

  private static List<Prototype> proceduresIn(Instruction instruction) {
    List<Prototype> found = new ArrayList<>();
    if (instruction instanceof Instruction.NewClosure closure) {
      found.add(closure.prototype());
    }
    for (Operand operand : instruction.operands()) {
      if (operand instanceof Operand.Constant constant
          && constant.value() instanceof Closure closure) {
        found.add(closure.prototype);
      }
    }
    return found;
  }
}
