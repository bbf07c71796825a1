package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.Special;
import org.jspecify.annotations.Nullable;

/** Ends the driver loop of the current activation, which then throws {@link #outcome}. */
@SuppressWarnings("serial")
final class Exit extends RuntimeException {
  private static final Site THROW =
      new Site() {
        @Override
        public Object resume(Frame frame, Object value, Fiber fiber, int depth) {
          throw new Exit(frame.first(RuntimeException.class));
        }
      };

  final RuntimeException outcome;

  Exit(RuntimeException outcome) {
    super(null, null, false, false);
    this.outcome = outcome;
  }

  /**
   * Runs the outstanding {@code after} thunks of this activation, then ends it. For actions only.
   */
  static @Nullable Object afterUnwinding(Fiber fiber, RuntimeException outcome) {
    Frame last = new Frame(THROW, outcome, null, null);
    return new Continuation(last, 1, fiber.activation.base(), fiber)
        .arrive(fiber, Special.UNSPECIFIED);
  }
}
