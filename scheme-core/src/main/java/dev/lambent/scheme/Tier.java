package dev.lambent.scheme;

import dev.lambent.scheme.runtime.Context;

/** How code is run. The results are the same in each tier. Immutable and thread-safe. */
public enum Tier {
  /** Code starts interpreted, and is compiled to JVM bytecode once it is hot. The default. */
  AUTO(Context.DEFAULT_THRESHOLD),
  /** Scripts are never compiled. */
  INTERPRET(Context.NEVER),
  /** Scripts are compiled before they first run. */
  COMPILE(0);

  final int threshold;

  Tier(int threshold) {
    this.threshold = threshold;
  }
}
