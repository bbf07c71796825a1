package dev.lambent.scheme.data;

import org.jspecify.annotations.Nullable;

/**
 * The empty list or a {@link Pair}. Iteration gives the elements as Java values, and fails on a
 * list that is dotted or circular. Not thread-safe while a script changes it. Hosts do not
 * implement it.
 */
public interface SchemeList extends Iterable<@Nullable Object> {
  /** Returns whether this is the empty list. */
  boolean isEmpty();
}
