package dev.lambent.scheme.runtime;

import org.jspecify.annotations.Nullable;

/** What a fiber does once its Java stack is empty and the whole continuation is on the heap. */
public interface Action {
  /** Like a call, returns a value for the continuation, or null to unwind again. */
  @Nullable Object run(Fiber fiber, int depth);
}
