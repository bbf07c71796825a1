package dev.lambent.scheme.builtins.java;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.interop.Classes;
import dev.lambent.scheme.interop.Elements;
import dev.lambent.scheme.interop.MemberProcedure;
import dev.lambent.scheme.interop.StaticSite;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.JavaValues;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.Special;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Java objects and classes. Each call that may run a host's code returns as the fiber checks it.
 */
@SuppressWarnings("unused") // A builtin that may unwind takes the depth.
final class JavaBuiltins {
  private JavaBuiltins() {}

  /**
   * Makes an instance of {@code type}, a class or its name. For an array type such as {@code
   * "int[]"}, the one argument is the length or a list of the elements.
   */
  @Builtin("new")
  static @Nullable Object instantiate(Fiber fiber, int depth, Object type, Object... arguments) {
    return Classes.instantiate(fiber, Classes.of(type, fiber.context), arguments);
  }

  /**
   * Returns a record component, bean property, field, value of a map, or element of a list or
   * array. A key that a map lacks gives {@code java-null}. Each further key leads into the result.
   */
  @Builtin("ref")
  static @Nullable Object ref(
      Fiber fiber, int depth, Object object, Object key, Object... moreKeys) {
    Object value = Elements.get(fiber, object, key);
    for (Object next : moreKeys) {
      value = Elements.get(fiber, value, next);
    }
    return fiber.checked(value);
  }

  /** Sets a bean property, field, value of a Java map, or element of a Java list or array. */
  @Builtin("ref-set!")
  static @Nullable Object set(Fiber fiber, int depth, Object object, Object key, Object value) {
    Elements.set(fiber, object, key, value);
    return fiber.checked(Special.UNSPECIFIED);
  }

  /**
   * Returns a new list of the elements of an Iterable, Iterator, Stream or array. A Map gives an
   * association list.
   */
  @Builtin("->list")
  static @Nullable Object toList(Fiber fiber, int depth, Object elements) {
    return fiber.checked(Elements.toList(fiber, elements));
  }

  /** Returns whether {@code object} is an instance of {@code type}, a class or its name. */
  @Builtin("instance?")
  static boolean isInstance(Fiber fiber, Object object, Object type) {
    if (type instanceof Class<?> known) {
      return known.isInstance(JavaValues.toJava(object));
    } else if (type instanceof SchemeString) {
      return Classes.isInstance(object, type.toString(), fiber.context);
    }
    throw Fault.expected("a class or its name", 2, type);
  }

  /** Returns whether {@code object} is {@code java-null}. */
  @Builtin("java-null?")
  static boolean isJavaNull(Object object) {
    return object == Special.JAVA_NULL;
  }

  /**
   * Returns the procedure that calls one overload of {@code method}, such as {@code .remove},
   * {@code Math/abs} or {@code ArrayList/new}. Each parameter type is a class or its name.
   */
  @Builtin("java-overload")
  static Object overload(Object method, Object... parameterTypes) {
    if (!(method instanceof MemberProcedure member)) {
      throw Fault.expected("a Java method", 1, method);
    }
    List<String> names = new ArrayList<>();
    for (Object type : parameterTypes) {
      if (!(type instanceof Class || type instanceof SchemeString)) {
        throw Fault.expected("a class or its name", names.size() + 2, type);
      }
      names.add(type instanceof Class<?> known ? known.getTypeName() : type.toString());
    }
    return member.overload(names);
  }

  @Builtin("%java-class")
  static Object classNamed(Fiber fiber, String who, String name) {
    try {
      return Classes.named(name, fiber.context);
    } catch (Fault fault) {
      throw fault.in(who);
    }
  }

  @Builtin("%java-find-class")
  static Object findClass(Fiber fiber, Symbol name) {
    Object type = Classes.find(name.name(), fiber.context);
    return type != null ? type : false;
  }

  @Builtin("%java-method")
  static Object method(Symbol name) {
    return MemberProcedure.instanceMethod(name.name().substring(1));
  }

  @Builtin("%java-static")
  static Object staticMember(Symbol name) {
    return new StaticSite(name.name());
  }

  @Builtin("%java-null")
  static Object javaNull() {
    return Special.JAVA_NULL;
  }
}
