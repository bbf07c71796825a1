package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Prototype;

/** The operations that {@link Splicer} adds around the code of a procedure. */
interface Spliced extends Operation {
  @Override
  default Rep result() {
    return Rep.OBJECT;
  }

  /**
   * Counts the step of entering the procedure. The method keeps count too, so that the steps can be
   * given back if a guess fails. If {@code limited}, the step that passes the limit is such a
   * guess.
   */
  record Step(boolean limited) implements Spliced {
    @Override
    public Rep result() {
      return Rep.BOOLEAN;
    }

    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      values.out.increment(values.locals.splicedSteps, 1);
      values.locals.loadFiber();
      values.out.callStatic(
          Intrinsics.class, limited ? "limitedStep" : "step", boolean.class, Fiber.class);
      if (limited) {
        values.guess();
      }
    }
  }

  /** Gives its argument, which is guessed to be a closure of {@code prototype}. */
  record Check(Prototype prototype) implements Spliced {
    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      values.push(arguments[0], Rep.OBJECT);
      values.out.push(prototype, Prototype.class);
      values.out.callStatic(
          Intrinsics.class, "closureOf", Closure.class, Object.class, Prototype.class);
      values.guess();
    }
  }

  /** Reads variable {@code index} of the {@code count} that a closure has. */
  record Captured(int index, int count) implements Spliced {
    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      values.pushKnown(arguments[0], Closure.class);
      values.readCaptured(index, count);
    }
  }

  /** Stands for a call that has never been made, such as one of {@code error}. It always fails. */
  record Unexpected() implements Spliced {
    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      values.out.callStatic(Intrinsics.class, "unexpected", Object.class);
      values.guess();
    }
  }
}
