package dev.lambent.scheme.builtins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Dynamic;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Parameter;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;

/**
 * The state that the Scheme sources of the standard library keep outside themselves: winds,
 * handlers and parameters in the dynamic environment, and the rest in the interpreter.
 */
final class DynamicBuiltins {
  private DynamicBuiltins() {}

  @Builtin("%dynamic")
  static Object dynamic(Fiber fiber) {
    return fiber.dynamic;
  }

  @Builtin("%restore-dynamic!")
  static void restoreDynamic(Fiber fiber, Dynamic dynamic) {
    fiber.dynamic = dynamic;
  }

  @Builtin("%push-wind!")
  static void pushWind(Fiber fiber, Applicable before, Applicable after) {
    fiber.dynamic = fiber.dynamic.withWind(before, after);
  }

  @Builtin("%push-handler!")
  static void pushHandler(Fiber fiber, Applicable handler) {
    fiber.dynamic = fiber.dynamic.withHandlers(new Cons(handler, fiber.dynamic.handlers()));
  }

  @Builtin("%make-parameter")
  static Object makeParameter(Object value, Object converter) {
    return Parameter.of(value, converter);
  }

  @Builtin("%parameter-converter")
  static Object parameterConverter(Object parameter) {
    if (parameter instanceof Parameter known) {
      return known.converter;
    }
    throw Fault.expected("a parameter", parameter).in("parameterize");
  }

  /** Binds each of a list of parameters to its value in another list. */
  @Builtin("%bind-parameters!")
  static void bindParameters(Fiber fiber, Object parameters, Object values) {
    Dynamic dynamic = fiber.dynamic;
    for (;
        parameters instanceof Cons p && values instanceof Cons v;
        parameters = p.cdr, values = v.cdr) {
      ((Parameter) p.car).check(v.car);
      dynamic = dynamic.with((Parameter) p.car, v.car);
    }
    fiber.dynamic = dynamic;
  }

  /** Returns what this interpreter keeps under {@code key}, or {@code #f}. */
  @Builtin("%library-state")
  static Object libraryState(Fiber fiber, Symbol key) {
    return fiber.context.libraryState().getOrDefault(key, false);
  }

  @Builtin("%set-library-state!")
  static void setLibraryState(Fiber fiber, Symbol key, Object value) {
    fiber.context.libraryState().put(key, value);
  }
}
