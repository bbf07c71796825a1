package dev.lambent.scheme.value;

/** Asks for the room for a new sequence whose length a script chose. Each returns that length. */
public final class Allocation {
  /** Sizes with compressed references, as on heaps under 32 GB. */
  public static final int PAIR_BYTES = 24;

  public static final int REFERENCE_BYTES = 4;

  private static final int MAX_LENGTH = Integer.MAX_VALUE - 16;

  private Allocation() {}

  public static int list(Meter meter, long length) {
    return sequence(meter, length, PAIR_BYTES);
  }

  public static int vector(Meter meter, long length) {
    return sequence(meter, length, REFERENCE_BYTES);
  }

  /** Asks for {@code length} elements of {@code width} bytes. */
  public static int sequence(Meter meter, long length, int width) {
    if (length < 0 || length > MAX_LENGTH) {
      throw impossible(meter, length, width);
    }
    meter.allocate(length * width);
    return (int) length;
  }

  private static Fault impossible(Meter meter, long length, int width) {
    if (length < 0) {
      return Fault.expected("a length that is not negative", length);
    }
    // A memory limit speaks first, so that a script cannot catch what is a limit at a smaller size.
    meter.allocate((long) MAX_LENGTH * width);
    return Fault.expected("a length of at most " + MAX_LENGTH, length);
  }
}
