package dev.lambent.scheme;

import dev.lambent.scheme.interop.HostProcedure;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Fault;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A host's builtin that is a {@link BuiltinFunction}. */
final class FunctionBuiltin extends HostProcedure {
  private final int min;
  private final int max;
  private final BuiltinFunction function;

  FunctionBuiltin(String name, int min, int max, BuiltinFunction function) {
    super(name);
    if (min < 0 || max < min) {
      throw new IllegalArgumentException(
          "builtin " + name + ": cannot take from " + min + " to " + max + " arguments");
    }
    this.min = min;
    this.max = max;
    this.function = Objects.requireNonNull(function, "function");
  }

  @Override
  protected Object invoke(
      Fiber fiber,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d)
      throws Exception {
    return call(new Arguments(fiber, count, a, b, c, d, null));
  }

  @Override
  protected Object invoke(Fiber fiber, Object[] arguments) throws Exception {
    return call(new Arguments(fiber, arguments.length, null, null, null, null, arguments));
  }

  private Object call(Arguments arguments) throws Exception {
    if (arguments.size() < min || arguments.size() > max) {
      throw Fault.arity(min, max == Integer.MAX_VALUE ? -1 : max, arguments.size());
    }
    return HostCalls.toScheme(function.call(arguments));
  }
}
