package dev.lambent.scheme.interop;

import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Special;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A method or constructor that can be called with Scheme values. It starts on reflection, which
 * costs nothing to set up, and moves to a class of its own once it is hot. Shared among threads: a
 * race can only miscount, or build that class twice.
 */
final class JavaMethod {
  private static final int HOT = 5000;

  final Executable executable;
  final Conversion[] parameters;

  private Invoker invoker = new Warming();
  private int calls;

  /** What calls a hot method that has too many parameters for an invoker. */
  private @Nullable MethodHandle spreader;

  /** Takes an executable that has been made accessible. */
  JavaMethod(Executable executable) {
    this.executable = executable;
    Type[] types = executable.getGenericParameterTypes();
    if (types.length != executable.getParameterCount()) {
      // The generic signature of an inner class's constructor leaves out the outer instance.
      types = executable.getParameterTypes();
    }
    parameters = new Conversion[types.length];
    for (int i = 0; i < types.length; i++) {
      parameters[i] = Conversion.of(types[i]);
    }
  }

  /** Returns the number of parameters before the varargs. */
  int fixed() {
    return parameters.length - (executable.isVarArgs() ? 1 : 0);
  }

  /** Returns the conversion of one of the varargs. */
  Conversion rest() {
    return parameters[fixed()].element();
  }

  /** Calls a method of at most {@link Invoker#PLACES} parameters, with a value for each. */
  Object call(
      Fiber fiber,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d)
      throws Throwable {
    return invoker.invoke(fiber, self, a, b, c, d);
  }

  /** Calls with a value for each parameter; or, if {@code spread}, with the varargs one by one. */
  Object call(Fiber fiber, @Nullable Object self, Object[] arguments, boolean spread)
      throws Throwable {
    Object[] values = Arrays.copyOf(arguments, Math.max(parameters.length, Invoker.PLACES));
    if (spread) {
      values[fixed()] = rest().arguments(fiber, arguments, fixed());
    }
    if (parameters.length <= Invoker.PLACES) {
      return call(fiber, self, values[0], values[1], values[2], values[3]);
    } else if (turnsHot()) {
      spreader = Handles.spreader(executable);
    }
    MethodHandle hot = spreader;
    return hot == null
        ? reflect(fiber, self, values)
        : HostCalls.toScheme((Object) hot.invokeExact(self, convert(fiber, values)));
  }

  private boolean turnsHot() {
    return calls < HOT && ++calls >= HOT;
  }

  private @Nullable Object[] convert(Fiber fiber, @Nullable Object[] values) {
    @Nullable Object[] arguments = new Object[parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = parameters[i].argument(fiber, Objects.requireNonNull(values[i]), i + 1);
    }
    return arguments;
  }

  private Object reflect(Fiber fiber, @Nullable Object self, @Nullable Object[] values)
      throws Throwable {
    @Nullable Object[] arguments = convert(fiber, values);
    try {
      if (executable instanceof Method method) {
        Object result = method.invoke(self, arguments);
        return method.getReturnType() == void.class
            ? Special.UNSPECIFIED
            : HostCalls.toScheme(result);
      }
      return HostCalls.toScheme(((Constructor<?>) executable).newInstance(arguments));
    } catch (InvocationTargetException e) {
      throw e.getTargetException();
    }
  }

  /** Returns the name and the parameter types, as in {@code remove(int)}. */
  @Override
  public String toString() {
    String name =
        executable instanceof Method
            ? executable.getName()
            : executable.getDeclaringClass().getSimpleName();
    StringJoiner text = new StringJoiner(", ", name + "(", ")");
    Class<?>[] types = executable.getParameterTypes();
    for (int i = 0; i < types.length; i++) {
      text.add(
          i < fixed()
              ? types[i].getSimpleName()
              : types[i].getComponentType().getSimpleName() + "...");
    }
    return text.toString();
  }

  private final class Warming extends Invoker {
    @Override
    Object invoke(
        Fiber fiber,
        @Nullable Object self,
        @Nullable Object a,
        @Nullable Object b,
        @Nullable Object c,
        @Nullable Object d)
        throws Throwable {
      if (turnsHot()) {
        invoker = Objects.requireNonNullElse(Handles.invoker(JavaMethod.this), this);
      }
      return reflect(fiber, self, new Object[] {a, b, c, d});
    }
  }
}
