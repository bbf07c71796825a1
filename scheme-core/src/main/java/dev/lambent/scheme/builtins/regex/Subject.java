package dev.lambent.scheme.builtins.regex;

import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeString;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A string as the engine sees it: in UTF-16, and reporting every call to the meter. It is read in
 * place unless it has characters beyond the BMP.
 */
final class Subject implements CharSequence {
  private final Meter meter;
  private final int workPerCall;
  private final SchemeString string;

  /** The index of each character that takes two units, and the offset of its first unit. */
  private final int[] wideIndices;

  private final int[] wideOffsets;
  private final @Nullable String units;

  Subject(Meter meter, int workPerCall, SchemeString string) {
    this.meter = meter;
    this.workPerCall = workPerCall;
    this.string = string;
    int count = Allocation.sequence(meter, countWide(meter, string), 2 * Integer.BYTES);
    wideIndices = new int[count];
    wideOffsets = new int[count];
    for (int index = 0, found = 0; found < count; index++) {
      if (Character.isSupplementaryCodePoint(string.codePointAt(index))) {
        wideIndices[found] = index;
        wideOffsets[found] = index + found;
        found++;
      }
    }
    units = count == 0 ? null : toString();
  }

  private static int countWide(Meter meter, SchemeString string) {
    int count = 0;
    if (string.width() > 1) {
      meter.work(string.length());
      for (int i = 0; i < string.length(); i++) {
        count += Character.charCount(string.codePointAt(i)) - 1;
      }
    }
    return count;
  }

  /** Returns the offset in UTF-16 of the character at {@code index}. */
  int offsetOf(int index) {
    return index + countBelow(wideIndices, index);
  }

  /** Returns the index of the character that {@code offset} is in. */
  int indexOf(int offset) {
    return offset - countBelow(wideOffsets, offset);
  }

  private static int countBelow(int[] sorted, int bound) {
    int found = Arrays.binarySearch(sorted, bound);
    return found >= 0 ? found : -found - 1;
  }

  @Override
  public int length() {
    meter.work(workPerCall);
    return string.length() + wideIndices.length;
  }

  @Override
  public char charAt(int offset) {
    meter.work(workPerCall);
    return units != null ? units.charAt(offset) : (char) string.codePointAt(offset);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    Allocation.sequence(meter, (long) string.length() + wideIndices.length, Character.BYTES);
    return string.toString();
  }
}
