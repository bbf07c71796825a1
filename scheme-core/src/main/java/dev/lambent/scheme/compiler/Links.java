package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Prototype;
import java.lang.invoke.CallSite;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Joins compiled procedures. A call of a known lambda goes through that lambda's one mutable call
 * site, which HotSpot inlines through. So a callee can change tier without its callers being
 * compiled again.
 */
final class Links {
  static final int MAX_PARAMETERS = 64;

  private Links() {}

  static Class<?>[] parameters(Routine routine) {
    return Bytecode.objectsAfter(
        routine.lambda.prototype().parameterCount(), Closure.class, Fiber.class, int.class);
  }

  /** Links an {@code invokedynamic}, whose name is the field that holds the callee. */
  static CallSite bootstrap(MethodHandles.Lookup caller, String field, MethodType type)
      throws IllegalAccessException {
    Routine callee = (Routine) ClassEmitter.constant(caller, field);
    synchronized (callee) {
      MutableCallSite site = callee.link;
      if (site == null) {
        site = new MutableCallSite(target(callee, type));
        callee.link = site;
      }
      return site;
    }
  }

  static void retarget(Routine routine) {
    MutableCallSite site = Objects.requireNonNull(routine.link);
    site.setTarget(target(routine, site.type()));
  }

  private static MethodHandle target(Routine routine, MethodType type) {
    Prototype prototype = routine.lambda.prototype();
    MethodHandles.Lookup lookup = MethodHandles.lookup();
    try {
      if (prototype.code instanceof CompiledCode compiled) {
        return lookup.findStatic(compiled.getClass(), CompiledCode.DIRECT, type);
      } else if (prototype.parameterCount() <= Applicable.MAX_SPREAD) {
        return lookup.findStatic(Links.class, "enter", type);
      }
      MethodType general =
          MethodType.methodType(
              Object.class, Closure.class, Fiber.class, int.class, Object[].class);
      return lookup
          .findStatic(Links.class, "enterWith", general)
          .asCollector(Object[].class, prototype.parameterCount());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot link " + prototype.name, e);
    }
  }

  // The targets while a callee is interpreted. Spelling them out saves generating collectors.

  static @Nullable Object enterWith(Closure self, Fiber fiber, int depth, Object... parameters) {
    return self.prototype.code.enter(self, fiber, depth, parameters);
  }

  static @Nullable Object enter(Closure self, Fiber fiber, int depth) {
    return enterWith(self, fiber, depth);
  }

  static @Nullable Object enter(Closure self, Fiber fiber, int depth, Object a) {
    return enterWith(self, fiber, depth, a);
  }

  static @Nullable Object enter(Closure self, Fiber fiber, int depth, Object a, Object b) {
    return enterWith(self, fiber, depth, a, b);
  }

  static @Nullable Object enter(
      Closure self, Fiber fiber, int depth, Object a, Object b, Object c) {
    return enterWith(self, fiber, depth, a, b, c);
  }

  static @Nullable Object enter(
      Closure self, Fiber fiber, int depth, Object a, Object b, Object c, Object d) {
    return enterWith(self, fiber, depth, a, b, c, d);
  }

  static @Nullable Object enter(
      Closure self, Fiber fiber, int depth, Object a, Object b, Object c, Object d, Object e) {
    return enterWith(self, fiber, depth, a, b, c, d, e);
  }
}
