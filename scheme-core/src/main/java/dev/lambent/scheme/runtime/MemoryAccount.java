package dev.lambent.scheme.runtime;

import dev.lambent.scheme.memory.AllocationCounter;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * What an interpreter remembers of its memory between evaluations, so that many small ones add up.
 * Thread-safe.
 */
final class MemoryAccount {
  static final AllocationCounter COUNTER = AllocationCounter.ofThisJvm();

  private static final long LEAST_GRACE = 1 << 20;

  final long limit;

  /** The bytes that may be allocated before the data must be measured. */
  final AtomicLong slack;

  private final AtomicInteger failuresInARow = new AtomicInteger();

  MemoryAccount(long limit) {
    this.limit = limit;
    slack = new AtomicLong(limit);
  }

  /**
   * Takes the result of a measurement, and returns the new slack. Near the limit it is still a
   * quarter of that, or measuring would take all the time. Past the limit it lets scripts run that
   * drop the data, and shrinks with each failure, so that those that add to it cannot go on.
   */
  long measured(long live) {
    if (live <= limit) {
      failuresInARow.set(0);
      return Math.max(limit - live, limit / 4);
    }
    int failures = failuresInARow.getAndIncrement();
    return Math.max(LEAST_GRACE, limit / 4) >> Math.min(failures, Long.SIZE - 1);
  }
}
