package dev.lambent.scheme.runtime;

import org.jspecify.annotations.Nullable;

/** The top-level forms of a program. Each is expanded only when those before it have run. */
public interface Feed {
  /** Returns the next form as a procedure of no arguments, or null at the end. */
  @Nullable Applicable next(Fiber fiber);
}
