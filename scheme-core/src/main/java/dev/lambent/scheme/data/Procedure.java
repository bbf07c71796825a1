package dev.lambent.scheme.data;

import org.jspecify.annotations.Nullable;

/** A Scheme procedure. It may be called from any thread. Hosts do not implement it. */
public interface Procedure {
  /** Calls the procedure with Java values, and returns its result as a Java value. */
  @Nullable Object call(@Nullable Object... arguments);
}
