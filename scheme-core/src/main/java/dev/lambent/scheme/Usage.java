package dev.lambent.scheme;

import java.time.Duration;
import java.util.OptionalLong;

/**
 * What an evaluation has used of its {@link Limits}. Immutable and thread-safe.
 *
 * @see Interpreter.Builder#onUsage
 * @see Evaluation#usage
 */
public final class Usage {
  private final long steps;
  private final long nanos;
  private final long memory;

  Usage(long steps, long nanos, long memory) {
    this.steps = steps;
    this.nanos = nanos;
    this.memory = memory;
  }

  /** Returns the steps taken. A program takes the same number in each run and on each tier. */
  public long steps() {
    return steps;
  }

  /** Returns the time that counts towards the timeout. */
  public Duration time() {
    return Duration.ofNanos(nanos);
  }

  /**
   * Returns an estimate of the most bytes that were alive when memory was measured. It is measured
   * only under a memory limit, and only when enough has been allocated to reach that.
   */
  public OptionalLong memory() {
    return memory < 0 ? OptionalLong.empty() : OptionalLong.of(memory);
  }

  @Override
  public String toString() {
    return steps
        + " steps, "
        + nanos / 1_000_000
        + " ms"
        + (memory < 0 ? "" : ", " + memory + " bytes");
  }
}
