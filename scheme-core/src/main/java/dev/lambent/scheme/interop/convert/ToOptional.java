package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Gives an {@code Optional}: empty for no value, and for {@code #f} unless that can be inside. */
final class ToOptional extends Conversion {
  private final Conversion content;

  ToOptional(Class<?> type, Conversion content) {
    super(type);
    this.content = content;
  }

  /** Returns what {@code OptionalInt} and its kin hold, or null for any other type. */
  static @Nullable Class<?> primitiveOf(Class<?> type) {
    if (type == OptionalInt.class) {
      return int.class;
    }
    return type == OptionalLong.class
        ? long.class
        : type == OptionalDouble.class ? double.class : null;
  }

  @Override
  Object absent() {
    if (type == OptionalInt.class) {
      return OptionalInt.empty();
    } else if (type == OptionalLong.class) {
      return OptionalLong.empty();
    }
    return type == OptionalDouble.class ? OptionalDouble.empty() : Optional.empty();
  }

  @Override
  int costOfPresent(Object value) {
    if (type.isInstance(value)) {
      return SAME;
    }
    int inner = content.cost(value);
    return inner != IMPOSSIBLE ? FAR + inner : value instanceof Boolean ? FAR + FAR : IMPOSSIBLE;
  }

  @Override
  Object convertPresent(Object value, Fiber fiber, int depth) {
    if (value instanceof Optional<?> given && type == Optional.class) {
      return Optional.ofNullable(
          content.convert(HostCalls.toScheme(given.orElse(null)), fiber, depth));
    } else if (type.isInstance(value)) {
      return value;
    } else if (value.equals(false) && content.cost(value) == IMPOSSIBLE) {
      return absent();
    }
    Object inner = content.convert(value, fiber, depth);
    if (type == Optional.class) {
      return Optional.ofNullable(inner);
    } else if (inner instanceof Integer integer) {
      return OptionalInt.of(integer);
    }
    Number number = (Number) Objects.requireNonNull(inner);
    return number instanceof Long
        ? OptionalLong.of(number.longValue())
        : OptionalDouble.of(number.doubleValue());
  }

  @Override
  String noun() {
    return content.noun();
  }
}
