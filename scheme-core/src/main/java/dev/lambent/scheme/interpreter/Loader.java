package dev.lambent.scheme.interpreter;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ir.Lambda;
import dev.lambent.scheme.ir.Linkage;
import dev.lambent.scheme.ir.Lowering;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Prototype;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes expanded forms runnable. */
public final class Loader {
  private final Translator translator;

  public Loader(Translator translator) {
    this.translator = translator;
  }

  /**
   * Returns a form as a procedure of no arguments; {@code home} is null for the standard library.
   */
  public Closure load(Expr form, @Nullable Context home) {
    return new Closure(install(Lowering.lower(form, home, null)));
  }

  /** Returns a form as code that can run against many tables of cells: see {@link #link}. */
  public Prototype loadRelocatable(Expr form, Context home, Linkage linkage) {
    return install(Lowering.lower(form, home, linkage));
  }

  /**
   * Returns relocatable code as a procedure of no arguments, with a cell for each of its linkage.
   */
  public static Closure link(Prototype form, Cell[] table) {
    Closure closure = new Closure(form);
    closure.v0 = table;
    return closure;
  }

  private Prototype install(List<Lambda> lambdas) {
    for (Lambda lambda : lambdas) {
      Routine routine = new Routine(lambda, translator);
      lambda.prototype().interpreted = routine;
      lambda.prototype().code = routine;
    }
    return lambdas.get(lambdas.size() - 1).prototype();
  }
}
