package dev.lambent.scheme.runtime;

import org.jspecify.annotations.Nullable;

/** A place where a {@link Frame} waits for a value. */
public abstract class Site {
  /**
   * Carries on from here. Like a call, it returns the result of the procedure, or null to unwind.
   */
  public abstract @Nullable Object resume(Frame frame, Object value, Fiber fiber, int depth);

  /** Returns where this is in a script, or null if stack traces do not show it. */
  public @Nullable Place place() {
    return null;
  }

  /**
   * Returns whether frames of this site do nothing but show in stack traces. Of several in a row
   * only the newest is kept, so that they do not spoil tail calls.
   */
  public boolean isMarker() {
    return false;
  }
}
