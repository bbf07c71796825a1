package dev.lambent.scheme.memory;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** The JVM's count of the bytes that a thread has allocated, which not every JVM has. */
public interface AllocationCounter {
  /** Returns the count for this thread, or a negative number if there is none. */
  long read();

  /** Loads the optional module {@code jdk.management}, if it is there. */
  static AllocationCounter ofThisJvm() {
    try {
      return new Managed();
    } catch (LinkageError | RuntimeException unavailable) {
      return () -> -1;
    }
  }

  /** The only class that mentions the optional module. */
  final class Managed implements AllocationCounter {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Managed() {
      // This throws where the count is not supported.
      threads.getCurrentThreadAllocatedBytes();
    }

    @Override
    public long read() {
      return threads.getCurrentThreadAllocatedBytes();
    }
  }
}
