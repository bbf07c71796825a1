package dev.lambent.scheme.memory;

/**
 * Something that belongs to the host or to all interpreters. Neither it, nor what can be reached
 * only through it, counts towards a script's memory limit.
 */
public interface Exempt {
  /** Returns whether this instance is exempt. */
  default boolean isExempt() {
    return true;
  }
}
