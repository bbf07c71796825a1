package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import java.io.Closeable;
import java.io.IOException;

/**
 * A source or destination of characters or bytes. Only those of a {@link Console} are thread-safe.
 */
@Noun("a port")
public abstract class Port implements Closeable {
  /** The size of a buffer that is in full use. */
  static final int BUFFER_SIZE = 8192;

  /** The longest array that every JVM can make. */
  private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  /** The name of the file, or what kind of port this is. */
  final String name;

  private boolean open = true;

  Port(String name) {
    this.name = name;
  }

  public abstract boolean isInput();

  public abstract boolean isTextual();

  public final boolean isOpen() {
    return open;
  }

  /** Closes the port, unless it is closed already. */
  @Override
  public void close() {
    if (open) {
      open = false;
      try {
        release();
      } catch (IOException e) {
        throw IoFaults.cannot("close", name, e);
      }
    }
  }

  /** Gives up the file, and any input that is buffered. */
  void release() throws IOException {}

  final void checkOpen() {
    if (!open) {
      throw Fault.of("expected an open port, got " + this);
    }
  }

  /**
   * Returns the length that a buffer grows to, to hold {@code needed} items, if the meter allows.
   */
  static int grown(Meter meter, int length, long needed, int itemSize) {
    if (needed > MAX_ARRAY) {
      throw Fault.of("a port cannot hold more than " + MAX_ARRAY + " characters or bytes");
    }
    int size = (int) Math.min(MAX_ARRAY, Math.max(needed, 2L * length));
    meter.allocate((long) size * itemSize);
    return size;
  }

  @Override
  public final String toString() {
    return (open ? "#<" : "#<closed ")
        + (isTextual() ? "" : "binary-")
        + (isInput() ? "input-port " : "output-port ")
        + name
        + ">";
  }
}
