package dev.lambent.scheme.benchmarks.probes;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;

/** Measures the data that is reachable. */
final class Heap {
  /** The serial collector may leave dead objects in place, and clears them at every fourth run. */
  private static final int COLLECTIONS = 4;

  private Heap() {}

  static long liveBytes() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    long least = Long.MAX_VALUE;
    for (int i = 0; i < COLLECTIONS; i++) {
      memory.gc();
      least = Math.min(least, memory.getHeapMemoryUsage().getUsed());
    }
    return least;
  }
}
