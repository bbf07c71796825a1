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

/** Makes handles for hot methods, and the class that holds one as a constant. */
final class Handles {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
  private static final MethodType INVOKE =
      MethodType.genericMethodType(1 + Invoker.PLACES).insertParameterTypes(0, Fiber.class);

  private Handles() {}

  /** Returns a hidden copy of {@link ConstantInvoker}, or null if the JVM does not allow it. */
  static @Nullable Invoker invoker(JavaMethod method) {
    try (InputStream bytes = Handles.class.getResourceAsStream("ConstantInvoker.class")) {
      if (bytes == null) {
        return null;
      }
      MethodHandle handle = withConversions(generic(method.executable), method.parameters);
      Class<?> copy =
          LOOKUP.defineHiddenClassWithClassData(bytes.readAllBytes(), handle, true).lookupClass();
      return (Invoker) copy.getDeclaredConstructor().newInstance();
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

  /** Returns the one method of this name that one of Lambent's classes declares. */
  static MethodHandle find(MethodHandles.Lookup lookup, Class<?> owner, String name) {
    try {
      for (Method method : owner.getDeclaredMethods()) {
        if (method.getName().equals(name)) {
          return lookup.unreflect(method);
        }
      }
      throw new NoSuchMethodException(name);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(owner.getName() + " must have a method " + name, e);
    }
  }

  /** Returns a handle from a receiver and an array of the Java arguments, or null. */
  static @Nullable MethodHandle spreader(Executable executable) {
    try {
      return generic(executable).asSpreader(Object[].class, executable.getParameterCount());
    } catch (IllegalAccessException e) {
      return null;
    }
  }

  private static MethodHandle generic(Executable executable) throws IllegalAccessException {
    MethodHandle handle = erased(executable);
    return handle.asType(handle.type().generic());
  }

  /** Returns a handle from a receiver and the Java arguments, with each class as {@code Object}. */
  static MethodHandle erased(Executable executable) throws IllegalAccessException {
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
    handle = handle.asType(handle.type().erase());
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
