package dev.lambent.scheme.interop;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Coercions;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.runtime.Permissions;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.JavaValues;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.SchemeVector;
import java.lang.reflect.Array;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What scripts do with classes: find them by name, test for them, and make their instances. */
public final class Classes {
  private static final int MAX_DIMENSIONS = 255;
  private static final List<Class<?>> PRIMITIVES =
      List.of(
          boolean.class,
          byte.class,
          char.class,
          short.class,
          int.class,
          long.class,
          float.class,
          double.class);

  private Classes() {}

  /** Returns the class that a script names, or throws the denial or the complaint. */
  public static Class<?> named(String name, Context context) {
    String element = name;
    int dimensions = 0;
    for (; element.endsWith("[]") && dimensions < MAX_DIMENSIONS; dimensions++) {
      element = element.substring(0, element.length() - 2);
    }
    Class<?> type = find(element, context);
    if (type == null) {
      throw context.permissions.allowsAll()
          ? Fault.of("no class is named " + name)
          : Permissions.denied(
              "the class " + element, "Access.builder().allowClass(" + element + ".class)");
    }
    for (int i = 0; i < dimensions; i++) {
      type = type.arrayType();
    }
    return type;
  }

  /** Returns a class by its name in Java source, or null if it is missing or is not granted. */
  public static @Nullable Class<?> find(String name, Context context) {
    for (Class<?> primitive : PRIMITIVES) {
      if (primitive.getName().equals(name)) {
        return primitive;
      }
    }
    Class<?> type = findNested(name, context);
    return type != null ? type : findNested("java.lang." + name, context);
  }

  /** Any dots at the end of the name may be those before nested classes. */
  private static @Nullable Class<?> findNested(String name, Context context) {
    ClassLoader loader = context instanceof Engine engine ? engine.classLoader : null;
    ClassLoader running =
        context instanceof Engine engine && engine.triesContextLoader
            ? Thread.currentThread().getContextClassLoader()
            : loader;
    StringBuilder binary = new StringBuilder(name);
    while (true) {
      Class<?> type = context.permissions.findClass(binary.toString(), loader);
      if (type == null && running != loader) {
        type = context.permissions.findClass(binary.toString(), running);
      }
      int dot = binary.lastIndexOf(".");
      if (type != null
          || dot <= 0
          || !Character.isUpperCase(binary.charAt(binary.lastIndexOf(".", dot - 1) + 1))) {
        return type;
      }
      binary.setCharAt(dot, '$');
    }
  }

  /** Returns the class that a value is or names. */
  public static Class<?> of(Object value, Context context) {
    if (value instanceof Class<?> type) {
      return type;
    } else if (value instanceof SchemeString) {
      return named(value.toString(), context);
    }
    throw Fault.expected("a class or its name", 1, value);
  }

  /** Returns the names of the methods and fields of a class that a script may use. */
  public static Set<String> memberNames(Class<?> type, boolean isStatic, Context context) {
    return ClassView.of(type, context).allowedNames(isStatic);
  }

  static boolean isNamed(Class<?> type, String name) {
    return type.getTypeName().equals(name) || name.equals(type.getCanonicalName());
  }

  /** Returns whether a value has a supertype of this name. No class is looked up. */
  public static boolean isInstance(Object value, String name, Context context) {
    Object seen = JavaValues.toJava(value);
    if (seen != null) {
      for (Class<?> type : Members.of(seen.getClass(), context).supertypes) {
        if (isNamed(type, name) || isNamed(type, "java.lang." + name)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Does {@code new}. Returns null to unwind, as a call does. */
  public static @Nullable Object instantiate(Fiber fiber, Class<?> type, Object[] arguments) {
    HostCalls.enter(fiber);
    try {
      return fiber.checked(
          type.isArray()
              ? newArray(fiber, type, arguments)
              : ClassView.of(type, fiber.context)
                  .methods(Members.NEW, true)
                  .call(fiber, null, arguments));
    } catch (Throwable thrown) {
      throw HostProcedure.unchecked(thrown, fiber);
    }
  }

  private static Object newArray(Fiber fiber, Class<?> type, Object[] arguments) {
    if (!fiber.context.permissions.grants(type)) {
      throw Permissions.denied("making a " + type.getTypeName(), Rules.grant(type));
    } else if (arguments.length != 1) {
      throw Fault.of("expected a length or a list of elements for an array");
    } else if (!(arguments[0] instanceof Number)) {
      Object elements = new SchemeVector(Cons.toArray(fiber, Elements.toList(fiber, arguments[0])));
      return Objects.requireNonNull(Conversion.of(type).argument(fiber, elements, 2));
    }
    int length = Coercions.toInt(arguments[0], 2);
    if (length < 0) {
      throw Fault.expected("a length", 2, arguments[0]);
    }
    fiber.allocate((long) length * Long.BYTES);
    return Array.newInstance(type.getComponentType(), length);
  }
}
