package dev.lambent.scheme.compiler;

import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Fiber;
import org.jspecify.annotations.Nullable;

/** A compiled procedure. Each subclass overrides the call of every count that it accepts. */
abstract class CompiledCode extends Code {
  static final int MAX_PARAMETERS = 64;

  /** A procedure with a rest list, or with more parameters, overrides this too. */
  @Override
  public @Nullable Object enter(Closure self, Fiber fiber, int depth, Object[] p) {
    return switch (p.length) {
      case 0 -> call0(self, fiber, depth);
      case 1 -> call1(self, fiber, depth, p[0]);
      case 2 -> call2(self, fiber, depth, p[0], p[1]);
      case 3 -> call3(self, fiber, depth, p[0], p[1], p[2]);
      case 4 -> call4(self, fiber, depth, p[0], p[1], p[2], p[3]);
      case 5 -> call5(self, fiber, depth, p[0], p[1], p[2], p[3], p[4]);
      case 6 -> call6(self, fiber, depth, p[0], p[1], p[2], p[3], p[4], p[5]);
      case 7 -> call7(self, fiber, depth, p[0], p[1], p[2], p[3], p[4], p[5], p[6]);
      default -> call8(self, fiber, depth, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7]);
    };
  }
}
