package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Linkable;
import dev.lambent.scheme.runtime.Prototype;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * How one call is compiled. A {@code guard} is what the callee must be checked against when the
 * call is made, because only the profile says what it is; it is null if the callee is certain.
 */
sealed interface Strategy {
  /** The operation is done in place. */
  record Inline(Operation operation, @Nullable Object guard) implements Strategy {}

  /** The static entry of a standard builtin is called. */
  record Entry(Method method, @Nullable Object guard) implements Strategy {
    boolean canUnwind() {
      return method.getParameterCount() > 1 && method.getParameterTypes()[1] == int.class;
    }
  }

  /** Java code is reached through a handle that {@code linker} makes for this call. */
  record Linked(Applicable callee, Linkable linker, @Nullable Object guard) implements Strategy {}

  /** The body of a known lambda is called, with {@code closure} as itself. */
  record Direct(Prototype prototype, Operand closure, boolean guarded) implements Strategy {}

  /** Whatever the callee turns out to be is called. */
  record General() implements Strategy {}
}
