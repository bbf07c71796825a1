package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.runtime.Prototype;

/**
 * How a generated method is called. A body is the very override that callers reach whenever it can
 * be, because a method in between costs a call until C2 gets to it, and is more for C2 to compile.
 */
record Signature(String name, String descriptor, boolean isStatic) {
  private static final Signature RESUME =
      new Signature(
          "resume",
          Bytecode.descriptor(Object.class, Frame.class, Object.class, Fiber.class, int.class),
          false);

  /** Returns the override of {@code Code} for calls with {@code count} arguments. */
  static Signature ofCall(int count) {
    return new Signature(
        "call" + count,
        Bytecode.descriptor(
            Object.class, Bytecode.objectsAfter(count, Object.class, Fiber.class, int.class)),
        false);
  }

  /**
   * Returns the method that takes the closure, fiber and depth, and an object for each parameter.
   */
  static Signature ofEntry(Prototype prototype) {
    return prototype.rest || prototype.required > Code.MAX_SPREAD
        ? new Signature("entry", Bytecode.descriptor(Object.class, boxed(prototype)), true)
        : ofCall(prototype.required);
  }

  /** Returns the method that holds the instructions. One that calls itself is static. */
  static Signature ofBody(Plan plan) {
    if (plan.start != null) {
      return RESUME;
    }
    Prototype prototype = plan.routine.lambda.prototype();
    Class<?>[] types = boxed(prototype);
    boolean apart = false;
    for (int slot = 1; slot <= prototype.parameterCount(); slot++) {
      types[slot + 2] = plan.reps.of(slot).type;
      apart |= plan.reps.of(slot) != Rep.OBJECT;
    }
    for (int pc = plan.next(-1); pc >= 0 && !apart; pc = plan.next(pc)) {
      apart = plan.code[pc] instanceof Call call && !call.isTail() && plan.isSelfCall(pc);
    }
    return apart
        ? new Signature("body", Bytecode.descriptor(plan.reps.result.type, types), true)
        : ofEntry(prototype);
  }

  private static Class<?>[] boxed(Prototype prototype) {
    return Bytecode.objectsAfter(prototype.parameterCount(), Closure.class, Fiber.class, int.class);
  }

  /** Returns the local of the first parameter. */
  int firstLocal() {
    return isStatic ? 0 : 1;
  }
}
