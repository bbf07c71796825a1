package dev.lambent.scheme.runtime;

import dev.lambent.scheme.memory.Plentiful;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A call that waits on the heap, with the values that it still needs. The site knows what they
 * mean. It never changes once it is linked, so a continuation can be entered many times.
 */
public final class Frame implements Plentiful {
  public static final int FIELDS = 3;

  public final Site site;
  public final @Nullable Object v0;
  public final @Nullable Object v1;
  public final @Nullable Object v2;
  @Nullable Frame next;

  public Frame(Site site, @Nullable Object v0, @Nullable Object v1, @Nullable Object v2) {
    this.site = site;
    this.v0 = v0;
    this.v1 = v1;
    this.v2 = v2;
  }

  /** Returns the first value, which must be there and be of this type. */
  public <T> T first(Class<T> type) {
    return type.cast(Objects.requireNonNull(v0));
  }

  /** Returns the second value, which must be there and be of this type. */
  public <T> T second(Class<T> type) {
    return type.cast(Objects.requireNonNull(v1));
  }
}
