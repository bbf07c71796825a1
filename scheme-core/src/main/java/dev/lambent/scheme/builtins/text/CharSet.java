package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import dev.lambent.scheme.value.SchemeString;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of characters.
 *
 * <p>It is a sorted array of the code points at which membership changes: the first starts a run of
 * members, the second is just past it, and so on. A standard set answers {@link #contains} from its
 * {@link CharClass}, and searches all of Unicode for its runs only when something needs them.
 */
@Noun("a character set")
final class CharSet {
  /** One more than the greatest code point. */
  static final int LIMIT = Character.MAX_CODE_POINT + 1;

  static final CharSet EMPTY = new CharSet(new int[0]);
  static final CharSet FULL =
      new CharSet(new int[] {0, Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1, LIMIT});

  /** A way to combine two sets. */
  enum Operation {
    UNION,
    INTERSECTION,
    DIFFERENCE,
    XOR;

    boolean keeps(boolean inFirst, boolean inSecond) {
      return switch (this) {
        case UNION -> inFirst || inSecond;
        case INTERSECTION -> inFirst && inSecond;
        case DIFFERENCE -> inFirst && !inSecond;
        case XOR -> inFirst != inSecond;
      };
    }
  }

  private final @Nullable CharClass standard;

  /** Threads share the standard sets. Two may both find the edges, which does no harm. */
  private volatile int @Nullable [] edges;

  private CharSet(int[] edges) {
    this.standard = null;
    this.edges = edges;
  }

  CharSet(CharClass standard) {
    this.standard = standard;
  }

  /**
   * Returns the set of the characters whose code points are from {@code start} up to {@code end}.
   */
  static CharSet range(int start, int end) {
    return start >= end
        ? EMPTY
        : new CharSet(new int[] {start, end}).combine(Meter.NONE, Operation.INTERSECTION, FULL);
  }

  /** Returns the set of the characters of {@code string}. */
  static CharSet of(Meter meter, SchemeString string) {
    BitSet members = new BitSet();
    for (int i = 0; i < string.length(); i++) {
      members.set(string.codePointAt(i));
    }
    meter.work(string.length() + (long) members.length() / Long.SIZE);
    int[] edges = edgesOf(members);
    Allocation.sequence(meter, edges.length, Integer.BYTES);
    return new CharSet(edges);
  }

  private static int[] edgesOf(BitSet members) {
    int[] edges = new int[2 * members.cardinality()];
    int count = 0;
    int start = members.nextSetBit(0);
    while (start >= 0) {
      int end = members.nextClearBit(start);
      edges[count++] = start;
      edges[count++] = end;
      start = members.nextSetBit(end);
    }
    return Arrays.copyOf(edges, count);
  }

  private int[] edges() {
    int[] known = edges;
    if (known == null) {
      BitSet members = new BitSet(LIMIT);
      for (int c = 0; c < LIMIT; c++) {
        if (contains(c)) {
          members.set(c);
        }
      }
      known = edgesOf(members);
      edges = known;
    }
    return known;
  }

  boolean contains(int codePoint) {
    return standard != null ? standard.contains(codePoint) : edgesUpTo(codePoint) % 2 == 1;
  }

  /** Returns the least member that is not below {@code codePoint}, or -1. */
  int nextMember(int codePoint) {
    int passed = edgesUpTo(codePoint);
    if (passed % 2 == 1) {
      return codePoint;
    }
    return passed < edges().length ? edges()[passed] : -1;
  }

  private int edgesUpTo(int codePoint) {
    int found = Arrays.binarySearch(edges(), codePoint);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int size(Meter meter) {
    int[] runs = edges();
    meter.work(runs.length);
    int size = 0;
    for (int i = 0; i < runs.length; i += 2) {
      size += runs[i + 1] - runs[i];
    }
    return size;
  }

  /** Returns a fresh string of the members, in order. */
  SchemeString members(Meter meter) {
    int[] runs = edges();
    int size = Allocation.sequence(meter, size(meter), Integer.BYTES);
    SchemeString members = SchemeString.blank(size, 1);
    int count = 0;
    for (int i = 0; i < runs.length; i += 2) {
      for (int c = runs[i]; c < runs[i + 1]; c++) {
        members.set(count++, c);
      }
    }
    return members;
  }

  CharSet combine(Meter meter, Operation operation, CharSet other) {
    int[] a = edges();
    int[] b = other.edges();
    int[] result = new int[Allocation.sequence(meter, (long) a.length + b.length, Integer.BYTES)];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < a.length || j < b.length) {
      int nextOfA = i < a.length ? a[i] : Integer.MAX_VALUE;
      int nextOfB = j < b.length ? b[j] : Integer.MAX_VALUE;
      int edge = Math.min(nextOfA, nextOfB);
      i += nextOfA == edge ? 1 : 0;
      j += nextOfB == edge ? 1 : 0;
      // After an odd number of its edges, a walk is inside a set.
      if (operation.keeps(i % 2 == 1, j % 2 == 1) != (count % 2 == 1)) {
        result[count++] = edge;
      }
    }
    return new CharSet(Arrays.copyOf(result, count));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CharSet set && Arrays.equals(edges(), set.edges());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges());
  }

  @Override
  public String toString() {
    return "#<char-set " + size(Meter.NONE) + ">";
  }
}
