package dev.lambent.scheme.number;

import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;

/**
 * A stream of pseudo-random bits, from Blackman and Vigna's xoshiro256** generator. The JDK's
 * generators do not let their state be read. Thread-safe, and not fit for cryptography.
 */
@Noun("a random source")
public final class RandomSource {
  /** The number of longs in a state. */
  public static final int STATE_SIZE = 4;

  /** After so many steps, every word of a new state has affected every other. */
  private static final int WARM_UP = 16;

  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final long[] state = new long[STATE_SIZE];

  /** Every new source gives the same stream. */
  public RandomSource() {
    seed(0, 0);
  }

  public synchronized long[] state() {
    return state.clone();
  }

  /** The words must not all be zero. */
  public synchronized void restore(long[] words) {
    System.arraycopy(words, 0, state, 0, STATE_SIZE);
  }

  /** Starts a stream that differs from run to run. */
  public void randomize() {
    SplittableRandom entropy = new SplittableRandom();
    seed(entropy.nextLong(), entropy.nextLong());
  }

  /** Starts the stream that belongs to two integers. */
  public void seed(BigInteger i, BigInteger j, Meter meter) {
    seed(digest(i, meter), digest(j, meter));
  }

  private synchronized void seed(long i, long j) {
    state[0] = mix(i + GOLDEN_RATIO);
    state[1] = mix(state[0] + GOLDEN_RATIO);
    state[2] = mix(j - GOLDEN_RATIO);
    state[3] = mix(state[2] - GOLDEN_RATIO);
    for (int step = 0; step < WARM_UP; step++) {
      nextLong();
    }
  }

  private static long digest(BigInteger n, Meter meter) {
    long digest = 0;
    for (byte part : n.toByteArray()) {
      digest = mix(digest + part + GOLDEN_RATIO);
      meter.work(1);
    }
    return digest;
  }

  /** SplitMix64's finaliser: one to one, and each bit of the result depends on all of z. */
  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private synchronized long nextLong() {
    long result = Long.rotateLeft(state[1] * 5, 7) * 9;
    long shifted = state[1] << 17;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = Long.rotateLeft(state[3], 45);
    return result;
  }

  /** Returns one of 2^52 evenly spaced doubles, all strictly between 0 and 1. */
  public double nextReal() {
    return ((double) (nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** Returns an integer from 0 up to a positive bound. Drawing until one fits leaves no bias. */
  public long nextBelow(long bound) {
    long mask = -1L >>> Long.numberOfLeadingZeros((bound - 1) | 1);
    while (true) {
      long candidate = nextLong() & mask;
      if (candidate < bound) {
        return candidate;
      }
    }
  }

  public BigInteger nextBelow(BigInteger bound, Meter meter) {
    int words = bound.bitLength() / Long.SIZE + 1;
    while (true) {
      BigIntegers.reserve(bound.bitLength(), meter);
      ByteBuffer bytes = ByteBuffer.allocate(words * Long.BYTES);
      while (bytes.hasRemaining()) {
        bytes.putLong(nextLong());
        meter.work(1);
      }
      BigInteger candidate =
          new BigInteger(1, bytes.array()).shiftRight(words * Long.SIZE - bound.bitLength());
      if (candidate.compareTo(bound) < 0) {
        return candidate;
      }
    }
  }

  @Override
  public String toString() {
    return "#<random-source>";
  }
}
