package dev.lambent.scheme.interop;

import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Special;
import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Builds the class of a hot method: its conversions and the call, as one constant handle. */
final class Handles {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
  private static final MethodType INVOKE =
      MethodType.genericMethodType(1 + Invoker.PLACES).insertParameterTypes(0, Fiber.class);

  private Handles() {}

  /**
   * Returns an instance of a hidden copy of {@code template}, whose handle calls {@code method}; or
   * null if the JVM does not allow it.
   */
  static @Nullable Object instantiate(
      String template, JavaMethod method, @Nullable Object... arguments) {
    try (InputStream bytes = Handles.class.getResourceAsStream(template + ".class")) {
      if (bytes == null) {
        return null;
      }
      MethodHandle handle = withConversions(generic(method.executable), method.parameters);
      Class<?> copy =
          LOOKUP.defineHiddenClassWithClassData(bytes.readAllBytes(), handle, true).lookupClass();
      return copy.getDeclaredConstructors()[0].newInstance(arguments);
    } catch (IOException | ReflectiveOperationException e) {
      return null;
    }
  }

  /** Returns the handle that a copy of a template was defined with. */
  static MethodHandle handleOf(MethodHandles.Lookup copy) {
    try {
      return MethodHandles.classData(copy, ConstantDescs.DEFAULT_NAME, MethodHandle.class);
    } catch (IllegalAccessException e) {
      throw new LinkageError("a class may read its own data", e);
    }
  }

  /** Returns a handle from a receiver and the Java arguments, all as objects, to an object. */
  private static MethodHandle generic(Executable executable) throws IllegalAccessException {
    MethodHandle handle =
        (executable instanceof Method method
                ? LOOKUP.unreflect(method)
                : LOOKUP.unreflectConstructor((Constructor<?>) executable))
            .asFixedArity();
    if (handle.type().returnType() == void.class) {
      handle =
          MethodHandles.filterReturnValue(
              handle, MethodHandles.constant(Object.class, Special.UNSPECIFIED));
    }
    handle = handle.asType(handle.type().generic());
    boolean hasReceiver =
        executable instanceof Method && !Modifier.isStatic(executable.getModifiers());
    return hasReceiver ? handle : MethodHandles.dropArguments(handle, 0, Object.class);
  }

  private static MethodHandle withConversions(MethodHandle handle, Conversion[] parameters)
      throws ReflectiveOperationException {
    MethodHandle convert =
        LOOKUP.findVirtual(
            Conversion.class,
            "argument",
            MethodType.methodType(Object.class, Fiber.class, Object.class, int.class));
    // Each parameter becomes two, the fiber and the Scheme value. The last one added runs first.
    int[] order = new int[1 + 2 * parameters.length];
    order[0] = 1;
    for (int i = parameters.length - 1; i >= 0; i--) {
      MethodHandle filter = MethodHandles.insertArguments(convert.bindTo(parameters[i]), 2, i + 1);
      handle = MethodHandles.collectArguments(handle, 1 + i, filter);
      order[2 + 2 * i] = 2 + i;
    }
    return MethodHandles.permuteArguments(handle, INVOKE, order);
  }
}
