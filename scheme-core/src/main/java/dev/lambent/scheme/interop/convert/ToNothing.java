package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.runtime.Fiber;
import org.jspecify.annotations.Nullable;

/** Drops the value, for {@code void}. */
final class ToNothing extends Conversion {
  ToNothing(Class<?> type) {
    super(type);
  }

  @Override
  int costOfPresent(Object value) {
    return FAR;
  }

  @Override
  @Nullable Object convertPresent(Object value, Fiber fiber, int depth) {
    return null;
  }

  @Override
  String noun() {
    return "any value";
  }
}
