package dev.lambent.scheme.data;

import org.jspecify.annotations.Nullable;

/** A pair. Not thread-safe while a script changes it. Hosts do not implement it. */
public interface Pair extends SchemeList {
  /** Returns the first part, as a Java value. */
  @Nullable Object car();

  /** Returns the second part, as a Java value. */
  @Nullable Object cdr();
}
