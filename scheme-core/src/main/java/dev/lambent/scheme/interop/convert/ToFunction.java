package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.JavaValues;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives an instance of an interface with one abstract method, from a procedure. */
final class ToFunction extends Conversion {
  private final Method method;
  private final Adapter.Results results;

  ToFunction(Class<?> type, TypeScope scope) {
    super(type);
    method = Objects.requireNonNull(soleMethod(type));
    results = new Adapter.Results(scope);
  }

  static boolean handles(Class<?> type) {
    return type.isInterface()
        && !type.isSealed()
        && !type.isAnnotation()
        && !type.getPackageName().equals(Procedure.class.getPackageName())
        && soleMethod(type) != null;
  }

  /** Returns the one abstract method, which the interface may inherit in several forms, or null. */
  private static @Nullable Method soleMethod(Class<?> type) {
    Method sole = null;
    for (Method method : type.getMethods()) {
      if (Adapter.needsProcedure(method)) {
        if (sole != null
            && !(sole.getName().equals(method.getName())
                && Arrays.equals(sole.getParameterTypes(), method.getParameterTypes()))) {
          return null;
        }
        sole = method;
      }
    }
    return sole;
  }

  private boolean takesTheArguments(Applicable procedure) {
    return !(procedure instanceof Closure closure)
        || closure.prototype.accepts(method.getParameterCount());
  }

  @Override
  int costOfPresent(Object value) {
    if (!(value instanceof Applicable procedure)) {
      return new ToInstance(type).cost(value);
    } else if (!takesTheArguments(procedure)) {
      return IMPOSSIBLE;
    }
    // Callable goes before Runnable, and both before an interface that only happens to fit.
    int cost = type.isAnnotationPresent(FunctionalInterface.class) ? NATURAL : COPY;
    return method.getReturnType() == void.class ? cost + 1 : cost;
  }

  @Override
  @Nullable Object convertPresent(Object value, Fiber fiber, int depth) {
    if (value instanceof Applicable procedure && takesTheArguments(procedure)) {
      Context home = procedure.home();
      return new Calling(home != null ? home : fiber.context, results, procedure).implement(type);
    }
    Object seen = JavaValues.toJava(value);
    if (!type.isInstance(seen)) {
      throw new Mismatch(noun(), value, depth);
    }
    return seen;
  }

  @Override
  String noun() {
    int count = method.getParameterCount();
    return "a procedure of "
        + count
        + (count == 1 ? " argument" : " arguments")
        + " (a "
        + type.getSimpleName()
        + ")";
  }

  private static final class Calling extends Adapter {
    private final Applicable procedure;

    Calling(Context home, Results results, Applicable procedure) {
      super(home, results);
      this.procedure = procedure;
    }

    @Override
    protected @Nullable Applicable procedureFor(Method method) {
      return method.isDefault() ? null : procedure;
    }

    @Override
    public String toString() {
      return procedure.toString();
    }
  }
}
