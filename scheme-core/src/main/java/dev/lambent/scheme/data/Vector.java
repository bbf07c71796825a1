package dev.lambent.scheme.data;

import org.jspecify.annotations.Nullable;

/** A vector. Not thread-safe while a script changes it. Hosts do not implement it. */
public interface Vector extends Iterable<@Nullable Object> {
  /** Returns the number of elements. */
  int size();

  /** Returns the element at {@code index}, as a Java value. */
  @Nullable Object get(int index);
}
