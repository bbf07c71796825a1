package dev.lambent.scheme.interop;

import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.value.Special;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Builds the direct way from a {@link CompiledCall} to Java code, for calls like one sample: a test
 * that a call is like it, and a handle that converts and calls. Numbers stay unboxed where both
 * sides have them so.
 *
 * <p>The handles that are combined mention only {@code Object} and primitives. The JDK caches the
 * types that its combinators have met, and would keep any other class loaded.
 */
public final class Shortcut {
  /** The position of the first argument, after the fiber and the depth. */
  static final int FIRST = 2;

  final Context context;

  private final String name;
  private final MethodType type;
  private final Object[] sample;
  private MethodHandle test;

  Shortcut(String name, MethodType type, Context context, Object[] sample) {
    this.name = name;
    this.type = type;
    this.context = context;
    this.sample = sample;
    // Access is the interpreter's, and another one may be handed this code in a procedure.
    test = reading(0, step("runsIn", context));
  }

  /** Returns the number of arguments. */
  public int count() {
    return sample.length;
  }

  Object argument(int index) {
    return sample[index];
  }

  MethodHandle test() {
    return test;
  }

  void requireSame(int index) {
    require(index, step("isSame", sample[index]));
  }

  void requireNoCharacter(int index) {
    if (!typeOf(index).isPrimitive()) {
      require(index, step("isNoCharacter"));
    }
  }

  /** Requires the {@linkplain Conversion#shape shape} that the argument has in the sample. */
  void requireShape(int index) {
    Object shape = Conversion.shape(sample[index]);
    if (typeOf(index) == long.class) {
      require(index, step("hasWidth", shape));
    } else if (typeOf(index) == Object.class) {
      require(index, step(shape == sample[index].getClass() ? "hasClass" : "hasShape", shape));
    }
  }

  private void require(int index, MethodHandle condition) {
    test =
        MethodHandles.guardWithTest(
            test, reading(FIRST + index, condition), MethodHandles.empty(test.type()));
  }

  /** Returns the handle that gives a value and runs no host code. */
  MethodHandle giving(Object value) {
    return MethodHandles.dropArguments(
        MethodHandles.constant(Object.class, value), 0, type.parameterList());
  }

  /** Returns the handle that calls host code, which takes the fiber and the Scheme arguments. */
  public MethodHandle calling(MethodHandle code) {
    MethodHandle typed = code.asType(type.dropParameterTypes(1, FIRST));
    return asHostCall(MethodHandles.dropArguments(typed, 1, int.class));
  }

  /** Returns the handle that calls a method of the first argument, on those from {@code start}. */
  MethodHandle callingOnFirst(JavaMethod method, int start) throws IllegalAccessException {
    MethodHandle self =
        MemberProcedure.receiver(sample[0]).getClass() == sample[0].getClass()
            ? MethodHandles.identity(Object.class)
            : step("receiver");
    return asHostCall(MethodHandles.foldArguments(converting(method, start), reading(FIRST, self)));
  }

  /** The same for a fixed receiver, or for none. */
  MethodHandle callingOn(@Nullable Object receiver, JavaMethod method, int start)
      throws IllegalAccessException {
    return asHostCall(
        MethodHandles.insertArguments(converting(method, start), 0, new Object[] {receiver}));
  }

  /** Returns a handle from a receiver and the call's parameters to the method's result. */
  private MethodHandle converting(JavaMethod method, int start) throws IllegalAccessException {
    MethodHandle direct = Handles.erased(method.executable);
    int count = method.parameters.length;
    // Each conversion takes the fiber and one argument. The last one added runs first.
    int[] order = new int[1 + 2 * count];
    MethodHandle handle = direct;
    for (int i = count - 1; i >= 0; i--) {
      boolean passed = start + i < sample.length;
      Class<?> from = passed ? typeOf(start + i) : Object.class;
      MethodHandle conversion =
          conversion(method.parameters[i], i + 1, from, direct.type().parameterType(1 + i));
      if (!passed) {
        // An Optional that is left out. It is given the depth, and ignores that.
        conversion = MethodHandles.insertArguments(conversion, 1, Special.JAVA_NULL);
        conversion = MethodHandles.dropArguments(conversion, 1, int.class);
      }
      handle = MethodHandles.collectArguments(handle, 1 + i, conversion);
      order[1 + 2 * i] = 1;
      order[2 + 2 * i] = passed ? 1 + FIRST + start + i : FIRST;
    }
    return MethodHandles.permuteArguments(
        handle,
        type.insertParameterTypes(0, Object.class).changeReturnType(direct.type().returnType()),
        order);
  }

  private static MethodHandle conversion(
      Conversion conversion, int position, Class<?> from, Class<?> to) {
    if (from == to && from.isPrimitive()) {
      return MethodHandles.dropArguments(MethodHandles.identity(to), 0, Object.class);
    }
    String step = "convert";
    if (to == int.class) {
      step = from == long.class ? "narrow" : "toInt";
    } else if (to == long.class || to == double.class) {
      step = to == long.class ? "toLong" : "toDouble";
    }
    return step(step, conversion, position).asType(MethodType.methodType(to, Object.class, from));
  }

  /** Adds what {@link HostProcedure} does around host code. */
  private MethodHandle asHostCall(MethodHandle call) {
    Class<?> result = call.type().returnType();
    String step = "objectResult";
    if (result == long.class || result == int.class) {
      step = "longResult";
    } else if (result == double.class) {
      step = "doubleResult";
    }
    MethodHandle finish =
        step(step).asType(MethodType.methodType(Object.class, result, Object.class));
    finish = MethodHandles.dropArguments(finish, 2, type.dropParameterTypes(0, 1).parameterList());
    MethodHandle raise =
        step("raise", name).asType(MethodType.methodType(result, Throwable.class, Object.class));
    MethodHandle caught = MethodHandles.catchException(call, Throwable.class, raise);
    return MethodHandles.foldArguments(MethodHandles.foldArguments(finish, caught), step("enter"));
  }

  private Class<?> typeOf(int index) {
    return type.parameterType(FIRST + index);
  }

  /** Returns a handle that takes all the call's parameters, and passes one of them on. */
  private MethodHandle reading(int position, MethodHandle handle) {
    MethodHandle typed =
        handle.asType(handle.type().changeParameterType(0, type.parameterType(position)));
    return MethodHandles.permuteArguments(
        typed, type.changeReturnType(handle.type().returnType()), position);
  }

  private static MethodHandle step(String name, Object... bound) {
    MethodHandle handle = Handles.find(MethodHandles.lookup(), ShortcutSteps.class, name);
    return MethodHandles.insertArguments(handle.asType(handle.type().erase()), 0, bound);
  }
}
