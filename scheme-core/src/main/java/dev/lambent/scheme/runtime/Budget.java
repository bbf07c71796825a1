package dev.lambent.scheme.runtime;

import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.LimitException.Limit;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation has used of its {@link Quota}.
 *
 * <p>The fiber asks here after a grant of steps, or of calls to the host. One of those may take a
 * nanosecond or a second, so where the clock is read the grants start small, and follow the pace.
 */
final class Budget {
  private static final int MOST_STEPS = 8192;
  private static final int FIRST_STEPS = 128;
  private static final int MOST_HOST_CALLS = 32;
  private static final long NANOS_PER_GRANT = 1_000_000;

  final Quota quota;
  private boolean timed;
  private long started;
  private long granted;
  private long written;
  private int stepsPerGrant = MOST_STEPS;
  private int hostCallsPerGrant;

  /** The elapsed time at the last check, and at the last grant of each kind. */
  private long checkedAt;

  private long stepsGrantedAt;
  private long hostCallsGrantedAt;
  private volatile boolean cancelled;

  /** The limit that was reached. It stays, so that a host that catches it cannot undo it. */
  private @Nullable LimitException stop;

  Budget(Context context) {
    quota = context.quota;
    if (quota.timeoutNanos() != Quota.UNLIMITED || context.usageSink != null) {
      setClock(0);
    }
  }

  /** Makes the clock run on from {@code elapsed} nanoseconds. */
  void setClock(long elapsed) {
    if (!timed) {
      timed = true;
      stepsPerGrant = FIRST_STEPS;
    }
    started = System.nanoTime() - elapsed;
  }

  long elapsed() {
    return System.nanoTime() - started;
  }

  /** Returns the nanoseconds until the timeout, or {@link Quota#UNLIMITED}. */
  long timeLeft() {
    return quota.timeoutNanos() == Quota.UNLIMITED
        ? Quota.UNLIMITED
        : quota.timeoutNanos() - elapsed();
  }

  /** Returns how many steps may be taken before the next poll: none if all are used up. */
  int grant(long most) {
    int steps =
        stop != null
            ? 0
            : (int) Math.min(Math.min(stepsPerGrant, most), quota.maxSteps() - granted);
    granted += steps;
    return steps;
  }

  /** Takes back steps that were granted and not taken. */
  void refund(int steps) {
    granted -= steps;
  }

  long granted() {
    return granted;
  }

  /** Returns how many calls of host code may follow a {@link #check} before the next. */
  int grantHostCalls() {
    if (!timed) {
      return MOST_HOST_CALLS;
    }
    hostCallsPerGrant = paced(hostCallsPerGrant, checkedAt - hostCallsGrantedAt, MOST_HOST_CALLS);
    hostCallsGrantedAt = checkedAt;
    return hostCallsPerGrant;
  }

  /** Returns the grant to follow one of {@code last} that took {@code nanos}. */
  private static int paced(int last, long nanos, int most) {
    long next = nanos < NANOS_PER_GRANT ? 2L * last : last * NANOS_PER_GRANT / nanos;
    return (int) Math.max(1, Math.min(most, next));
  }

  /** Counts characters or bytes of output, and returns whether they are within the limit. */
  boolean write(long amount) {
    written += amount;
    return written <= quota.maxOutput();
  }

  /** Makes the next check fail. Any thread may call this. */
  void cancel() {
    cancelled = true;
  }

  /** Does {@link #check} at the end of a grant of steps. */
  void checkAtStep() {
    check();
    if (timed) {
      stepsPerGrant = paced(stepsPerGrant, checkedAt - stepsGrantedAt, MOST_STEPS);
      stepsGrantedAt = checkedAt;
    }
  }

  /** Returns the error that ends the evaluation now, or null if it may go on. */
  @Nullable LimitException check() {
    if (stop != null) {
      return stop;
    } else if (cancelled) {
      return reach(Limit.CANCELLATION, "the evaluation was cancelled");
    } else if (Thread.currentThread().isInterrupted()) {
      return reach(Limit.INTERRUPT, "the evaluation was interrupted");
    } else if (timed) {
      checkedAt = elapsed();
      if (checkedAt >= quota.timeoutNanos()) {
        return reach(
            Limit.TIME,
            "the time limit of " + quota.timeoutNanos() / 1_000_000 + " ms was exceeded");
      }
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
