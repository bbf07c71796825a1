package dev.lambent.scheme.compiler;

import dev.lambent.scheme.runtime.Fiber;
import org.jspecify.annotations.Nullable;

/**
 * How a method that returns an unboxed number returns anything else, null for unwinding included.
 * It leaves that in {@code Fiber.oddResult} and returns a marker: the least long, or NaN. The field
 * otherwise holds the fiber itself, which says that the marker is the real result.
 */
final class Results {
  private Results() {}

  static long toLong(@Nullable Object result, Fiber fiber) {
    if (result instanceof Long number) {
      return number;
    }
    fiber.oddResult = result;
    return Long.MIN_VALUE;
  }

  static double toDouble(@Nullable Object result, Fiber fiber) {
    if (result instanceof Double number) {
      return number;
    }
    fiber.oddResult = result;
    return Double.NaN;
  }

  static boolean isMarker(long result) {
    return result == Long.MIN_VALUE;
  }

  static boolean isMarker(double result) {
    return Double.isNaN(result);
  }

  static @Nullable Object box(long result, Fiber fiber) {
    return isMarker(result) ? take(Long.MIN_VALUE, fiber) : (Object) result;
  }

  static @Nullable Object box(double result, Fiber fiber) {
    return isMarker(result) ? take(result, fiber) : (Object) result;
  }

  private static @Nullable Object take(Object marker, Fiber fiber) {
    Object odd = fiber.oddResult;
    fiber.oddResult = fiber;
    return odd == fiber ? marker : odd;
  }
}
