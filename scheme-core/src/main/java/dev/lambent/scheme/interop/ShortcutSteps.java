package dev.lambent.scheme.interop;

import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Char;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tests and conversions that a {@link Shortcut} is made of, which finds them by name. */
@SuppressWarnings("ReferenceEquality")
final class ShortcutSteps {
  private ShortcutSteps() {}

  static boolean runsIn(Context context, Fiber fiber) {
    return fiber.context == context;
  }

  static boolean isSame(Object expected, Object value) {
    return value == expected;
  }

  static boolean isNoCharacter(Object value) {
    return !(value instanceof Char);
  }

  static boolean hasClass(Object type, Object value) {
    return value.getClass() == type;
  }

  static boolean hasShape(Object shape, Object value) {
    return Conversion.shape(value) == shape;
  }

  static boolean hasWidth(Object shape, long value) {
    return (value == (int) value) == (shape == int.class);
  }

  static void enter(Fiber fiber) {
    HostCalls.enter(fiber);
  }

  static Object receiver(Object value) {
    return MemberProcedure.receiver(value);
  }

  static @Nullable Object convert(Conversion conversion, int position, Fiber fiber, Object value) {
    return conversion.argument(fiber, value, position);
  }

  static int narrow(Conversion conversion, int position, Fiber fiber, long value) {
    return value == (int) value ? (int) value : toInt(conversion, position, fiber, value);
  }

  static int toInt(Conversion conversion, int position, Fiber fiber, Object value) {
    return value instanceof Long integer && integer == integer.intValue()
        ? integer.intValue()
        : number(conversion, position, fiber, value).intValue();
  }

  static long toLong(Conversion conversion, int position, Fiber fiber, Object value) {
    return value instanceof Long integer
        ? integer
        : number(conversion, position, fiber, value).longValue();
  }

  static double toDouble(Conversion conversion, int position, Fiber fiber, Object value) {
    return value instanceof Double real
        ? real
        : number(conversion, position, fiber, value).doubleValue();
  }

  private static Number number(Conversion conversion, int position, Fiber fiber, Object value) {
    return (Number) Objects.requireNonNull(conversion.argument(fiber, value, position));
  }

  /** Boxes after the test: HotSpot cannot remove a box that the other branch would need. */
  static @Nullable Object longResult(long result, Fiber fiber) {
    return HostCalls.mustUnwind(fiber) ? fiber.checked(result) : (Object) result;
  }

  static @Nullable Object doubleResult(double result, Fiber fiber) {
    return HostCalls.mustUnwind(fiber) ? fiber.checked(result) : (Object) result;
  }

  static @Nullable Object objectResult(@Nullable Object result, Fiber fiber) {
    return fiber.checked(HostCalls.toScheme(result));
  }

  @SuppressWarnings("DoNotCallSuggester") // As a handler, it must have a result type.
  static Object raise(String name, Throwable thrown, Fiber fiber) {
    throw HostProcedure.raise(name, thrown, fiber);
  }
}
