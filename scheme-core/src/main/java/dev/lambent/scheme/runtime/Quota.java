package dev.lambent.scheme.runtime;

/** The limits of one evaluation. {@link #UNLIMITED} stands for no limit. */
public record Quota(
    long timeoutNanos, long maxSteps, long maxMemory, int maxDepth, long maxOutput) {
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** A depth whose frames, with a little data each, leave most of the heap free. */
  private static final int DEFAULT_DEPTH =
      (int) Math.min(10_000_000, Runtime.getRuntime().maxMemory() / 256);

  public static final Quota DEFAULT =
      new Quota(UNLIMITED, UNLIMITED, UNLIMITED, DEFAULT_DEPTH, UNLIMITED);
}
