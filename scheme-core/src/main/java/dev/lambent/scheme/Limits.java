package dev.lambent.scheme;

import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.runtime.Quota;
import java.time.Duration;

/**
 * What one evaluation may use. Past a limit it ends in a {@link LimitException}, which no script
 * can catch. Calls from Java back into Scheme count towards the evaluation that they are part of.
 * Immutable and thread-safe.
 */
public final class Limits {
  private static final Limits DEFAULTS = new Limits(Quota.DEFAULT);

  final Quota quota;

  private Limits(Quota quota) {
    this.quota = quota;
  }

  /** Returns no limits, but for a depth that stops endless recursion before the heap is full. */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Returns these limits with a bound on the time that passes. */
  public Limits withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the timeout must be positive, but is " + timeout);
    }
    long nanos =
        timeout.compareTo(Duration.ofNanos(Quota.UNLIMITED)) < 0
            ? timeout.toNanos()
            : Quota.UNLIMITED;
    return new Limits(
        new Quota(nanos, quota.maxSteps(), quota.maxMemory(), quota.maxDepth(), quota.maxOutput()));
  }

  /** Returns these limits with a bound on steps: entries of procedures, and turns of loops. */
  public Limits withMaxSteps(long steps) {
    atLeast(1, steps, "steps");
    return new Limits(
        new Quota(
            quota.timeoutNanos(), steps, quota.maxMemory(), quota.maxDepth(), quota.maxOutput()));
  }

  /**
   * Returns these limits with a bound on the bytes of data that a script keeps alive, in the
   * interpreter's globals too. Garbage and the host's own objects do not count. The data is
   * measured from time to time, so it can pass the bound before the evaluation is stopped.
   */
  public Limits withMaxMemory(long bytes) {
    atLeast(1, bytes, "memory");
    return new Limits(
        new Quota(
            quota.timeoutNanos(), quota.maxSteps(), bytes, quota.maxDepth(), quota.maxOutput()));
  }

  /** Returns these limits with a bound on the calls that wait for a result. Tail calls do not. */
  public Limits withMaxDepth(int calls) {
    atLeast(1, calls, "depth");
    return new Limits(
        new Quota(
            quota.timeoutNanos(), quota.maxSteps(), quota.maxMemory(), calls, quota.maxOutput()));
  }

  /**
   * Returns these limits with a bound on the characters written to standard output and error,
   * together with the characters and bytes written to files.
   */
  public Limits withMaxOutput(long characters) {
    atLeast(0, characters, "output");
    return new Limits(
        new Quota(
            quota.timeoutNanos(),
            quota.maxSteps(),
            quota.maxMemory(),
            quota.maxDepth(),
            characters));
  }

  private static void atLeast(int least, long given, String what) {
    if (given < least) {
      throw new IllegalArgumentException(
          "the limit on " + what + " must be at least " + least + ", but is " + given);
    }
  }
}
