package dev.lambent.scheme.runtime;

import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.LimitException.Limit;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation has used of its {@link Quota}. The fiber asks here every few thousand steps.
 */
final class Budget {
  private static final int STEPS_PER_POLL = 8192;

  final Quota quota;
  private final long started;
  private long granted;
  private long written;

  /** The limit that was reached. It stays, so that a host that catches it cannot undo it. */
  private @Nullable LimitException stop;

  Budget(Quota quota) {
    this.quota = quota;
    started = quota.timeoutNanos() == Quota.UNLIMITED ? 0 : System.nanoTime();
  }

  /** Returns how many steps may be taken before the next poll: none if all are used up. */
  int grant() {
    int steps = stop != null ? 0 : (int) Math.min(STEPS_PER_POLL, quota.maxSteps() - granted);
    granted += steps;
    return steps;
  }

  /** Takes back steps that were granted and not taken. */
  void refund(int steps) {
    granted -= steps;
  }

  /** Counts characters or bytes of output, and returns whether they are within the limit. */
  boolean write(long amount) {
    written += amount;
    return written <= quota.maxOutput();
  }

  long granted() {
    return granted;
  }

  /** Returns the error that ends the evaluation now, or null if it may go on. */
  @Nullable LimitException check() {
    if (stop != null) {
      return stop;
    } else if (Thread.currentThread().isInterrupted()) {
      return reach(Limit.INTERRUPT, "the evaluation was interrupted");
    } else if (quota.timeoutNanos() != Quota.UNLIMITED
        && System.nanoTime() - started > quota.timeoutNanos()) {
      return reach(
          Limit.TIME, "the time limit of " + quota.timeoutNanos() / 1_000_000 + " ms was exceeded");
    }
    return null;
  }

  @Nullable LimitException stop() {
    return stop;
  }

  /** Records that a limit was reached, and returns the error. The first limit wins. */
  LimitException reach(Limit limit, String reason) {
    if (stop == null) {
      stop = new LimitException(limit, reason);
    }
    return stop;
  }
}
