package dev.lambent.scheme;

import dev.lambent.scheme.interop.HostProcedure;
import dev.lambent.scheme.interop.Shortcut;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Fault;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A host's builtin that is a {@link BuiltinFunction}. */
final class FunctionBuiltin extends HostProcedure {
  /** How many arguments {@link Arguments} holds without an array. */
  private static final int PLACES = 4;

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

  /** With the function a constant, HotSpot inlines it and need not make the {@link Arguments}. */
  @Override
  public @Nullable MethodHandle route(Shortcut shortcut) throws ReflectiveOperationException {
    int count = shortcut.count();
    if (count < min || count > max || count > PLACES) {
      return null;
    }
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    MethodHandle make = lookup.unreflectConstructor(Arguments.class.getDeclaredConstructors()[0]);
    make = MethodHandles.insertArguments(make, 1, count);
    make = MethodHandles.insertArguments(make, 1 + count, new Object[PLACES - count + 1]);
    MethodHandle call =
        lookup.unreflect(BuiltinFunction.class.getMethod("call", Arguments.class)).bindTo(function);
    return shortcut.calling(MethodHandles.filterReturnValue(make, call));
  }

  private Object call(Arguments arguments) throws Exception {
    if (arguments.size() < min || arguments.size() > max) {
      throw Fault.arity(min, max == Integer.MAX_VALUE ? -1 : max, arguments.size());
    }
    return HostCalls.toScheme(function.call(arguments));
  }
}
