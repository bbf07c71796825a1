package dev.lambent.scheme.memory;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;

/**
 * The Java heap as a whole. Thread-safe.
 *
 * <p>A script that fills the heap should be stopped before any thread meets an {@code
 * OutOfMemoryError}, and should leave the host room to carry on even if its data stays alive. So
 * while the heap is tight, a reserve is held softly. The JVM must give that up before it fails an
 * allocation, and its going is the sign to stop.
 */
public final class Heap {
  private static final long MAX = Runtime.getRuntime().maxMemory();
  private static final int PIECE_BYTES = 128 << 10;
  private static final long RESERVE_BYTES = Math.min(16 << 20, MAX / 16);

  /** The JVM also drops soft references that nobody has looked at for long, which is no sign. */
  private static final long NANOS_UNWATCHED = 20_000_000_000L;

  private static final List<SoftReference<byte[]>> RESERVE = new ArrayList<>();
  private static long lastSeen;

  private Heap() {}

  /** Returns the bytes in use, garbage included. */
  public static long used() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory();
  }

  public static boolean isMoreThanHalf(long bytes) {
    return bytes > MAX / 2;
  }

  public static boolean isTight() {
    return used() > MAX / 100 * 70;
  }

  /** Returns whether the heap has run out since the last call. It is for a heap that is tight. */
  public static synchronized boolean isExhausted() {
    long now = System.nanoTime();
    boolean watched = now - lastSeen < NANOS_UNWATCHED;
    lastSeen = now;
    for (SoftReference<byte[]> piece : RESERVE) {
      if (piece.get() == null) {
        RESERVE.clear();
        return watched && isNearlyFull() && staysNearlyFull();
      }
    }
    while (RESERVE.size() < RESERVE_BYTES / PIECE_BYTES) {
      RESERVE.add(new SoftReference<>(new byte[PIECE_BYTES]));
    }
    return false;
  }

  private static boolean isNearlyFull() {
    return used() > MAX / 100 * 85;
  }

  /** What took the reserve may be garbage by now, and is then no reason to stop anyone. */
  private static boolean staysNearlyFull() {
    System.gc();
    return isNearlyFull();
  }
}
