package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Fiber;

/**
 * A compiled procedure. Each subclass has a static method {@value #DIRECT}, which takes the
 * closure, the fiber, the depth and one object for each parameter.
 */
abstract class CompiledCode extends Code {
  static final String DIRECT = "direct";
  static final int MAX_PARAMETERS = 64;

  /** Returns the parameter types of the direct entry. */
  static Class<?>[] parameters(Routine routine) {
    return Bytecode.objectsAfter(
        routine.lambda.prototype().parameterCount(), Closure.class, Fiber.class, int.class);
  }
}
