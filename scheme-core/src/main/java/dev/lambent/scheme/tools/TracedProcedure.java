package dev.lambent.scheme.tools;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.expander.Global;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import org.jspecify.annotations.Nullable;

/** Stands in a global variable for the procedure that was there, and shows its calls. */
public final class TracedProcedure extends Applicable {
  private final String name;
  private final Applicable procedure;

  private TracedProcedure(String name, Applicable procedure) {
    this.name = name;
    this.procedure = procedure;
  }

  /** Starts or stops tracing a variable. Returns whether it holds a procedure. */
  public static boolean set(TopLevel topLevel, Symbol name, boolean traced) {
    if (!(topLevel.lookUp(name) instanceof Global global
        && global.cell.get() instanceof Applicable procedure)) {
      return false;
    } else if (traced && !(procedure instanceof TracedProcedure)) {
      global.cell.define(new TracedProcedure(name.name(), procedure));
    } else if (!traced && procedure instanceof TracedProcedure wrapper) {
      global.cell.define(wrapper.procedure);
    }
    return true;
  }

  /** Returns the procedure that a value stands for, or else the value. */
  static Object unwrap(Object value) {
    return value instanceof TracedProcedure wrapper ? wrapper.procedure : value;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public @Nullable Context home() {
    return procedure.home();
  }

  @Override
  protected @Nullable Object callMany(Fiber fiber, int depth, Object[] arguments) {
    return TracedCall.start(fiber, name, arguments, procedure, arguments);
  }
}
