package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.LetterCase;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeString;

/**
 * The part of a string that a procedure of SRFI 13 looks at. If it is {@code folded}, each of its
 * characters is seen after simple case folding, which keeps the indices as they are.
 */
record Slice(SchemeString string, int start, int size, boolean folded) {
  /** The parts of two strings, as the optional {@code start1 end1 start2 end2} select them. */
  record Two(Slice a, Slice b) {
    private static final int MAX_BOUNDS = 4;

    static Two of(SchemeString a, SchemeString b, int[] bounds, boolean folded) {
      if (bounds.length > MAX_BOUNDS) {
        throw Fault.arity(2, 2 + MAX_BOUNDS, 2 + bounds.length);
      }
      return new Two(slice(a, bounds, 0, folded), slice(b, bounds, 2, folded));
    }

    private static Slice slice(SchemeString string, int[] bounds, int first, boolean folded) {
      int start = bounds.length > first ? bounds[first] : 0;
      int end = bounds.length > first + 1 ? bounds[first + 1] : string.length();
      return new Slice(string, start, Range.of(start, end, string.length()).size(), folded);
    }

    int commonPrefix(Meter meter) {
      int count = 0;
      while (count < a.size && count < b.size && a.at(count) == b.at(count)) {
        count++;
      }
      meter.work(count);
      return count;
    }

    int commonSuffix(Meter meter) {
      int count = 0;
      while (count < a.size && count < b.size && a.fromEnd(count) == b.fromEnd(count)) {
        count++;
      }
      meter.work(count);
      return count;
    }

    int compare(Meter meter) {
      int index = commonPrefix(meter);
      return index < a.size && index < b.size ? a.at(index) - b.at(index) : a.size - b.size;
    }

    /** Returns where b first occurs in a, or -1, in linear time (Knuth, Morris and Pratt). */
    int search(Meter meter) {
      if (b.size > a.size) {
        return -1;
      }
      // For each prefix of b, the length of its longest proper suffix that is a prefix too.
      int[] borders = new int[Allocation.sequence(meter, b.size, Integer.BYTES)];
      for (int i = 1; i < b.size; i++) {
        borders[i] = advance(borders, borders[i - 1], b.at(i));
      }
      int matched = 0;
      int index = 0;
      while (matched < b.size && index < a.size) {
        meter.work(1);
        matched = advance(borders, matched, a.at(index++));
      }
      return matched == b.size ? index - matched : -1;
    }

    /** Returns how much of b is matched after one more character. */
    private int advance(int[] borders, int matched, int codePoint) {
      while (matched > 0 && b.at(matched) != codePoint) {
        matched = borders[matched - 1];
      }
      return b.at(matched) == codePoint ? matched + 1 : 0;
    }
  }

  int at(int index) {
    int codePoint = string.codePointAt(start + index);
    return folded ? LetterCase.FOLDED.map(codePoint) : codePoint;
  }

  private int fromEnd(int index) {
    return at(size - 1 - index);
  }
}
