package dev.lambent.scheme;

import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The arguments of one call of a {@link BuiltinFunction}. Use it only during that call, and on its
 * thread.
 */
public final class Arguments {
  private final Fiber fiber;
  private final int size;
  private final @Nullable Object first;
  private final @Nullable Object second;
  private final @Nullable Object third;
  private final @Nullable Object fourth;

  /** All the arguments, if the call came with an array. */
  private final Object @Nullable [] all;

  Arguments(
      Fiber fiber,
      int size,
      @Nullable Object first,
      @Nullable Object second,
      @Nullable Object third,
      @Nullable Object fourth,
      Object @Nullable [] all) {
    this.fiber = fiber;
    this.size = size;
    this.first = first;
    this.second = second;
    this.third = third;
    this.fourth = fourth;
    this.all = all;
  }

  /** Returns how many arguments the script passed. */
  public int size() {
    return size;
  }

  /** Returns an argument as a Java value. Indexes count from 0. */
  public @Nullable Object get(int index) {
    return HostCalls.toJava(value(index), fiber.context);
  }

  /**
   * Returns an argument as an instance of {@code type}. If it does not convert, the script gets an
   * error that names the builtin and the argument. {@code java-null} gives null, unless the type is
   * primitive.
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // A primitive's Class<T> cannot cast to its box.
  public <T> T get(int index, Class<T> type) {
    Object value = value(index);
    if ((value instanceof Long && (type == Long.class || type == long.class))
        || (value instanceof Double && (type == Double.class || type == double.class))) {
      return (T) value;
    }
    return (T) Conversion.to(type, fiber.context).argument(fiber, value, index + 1);
  }

  private Object value(int index) {
    Objects.checkIndex(index, size);
    if (all != null) {
      return all[index];
    }
    return Objects.requireNonNull(
        index == 0 ? first : index == 1 ? second : index == 2 ? third : fourth);
  }
}
