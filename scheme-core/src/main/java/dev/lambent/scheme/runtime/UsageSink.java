package dev.lambent.scheme.runtime;

/** Is told what an evaluation has used. */
public interface UsageSink {
  /** The {@code memory} is the most that was measured, or -1 if it never was. */
  void used(long steps, long nanos, long memory);
}
