package dev.lambent.scheme.value;

import java.util.OptionalInt;

/** The checked part of a sequence from {@code start} up to, but not including, {@code end}. */
public record Range(int start, int end) {
  /** Checks a builtin's optional bounds, which default to the whole of {@code length} elements. */
  public static Range of(OptionalInt start, OptionalInt end, int length) {
    return of(start.orElse(0), end.orElse(length), length);
  }

  public static Range of(int start, int end, int length) {
    if (start < 0 || start > end || end > length) {
      throw complaint(start, end, length);
    }
    return new Range(start, end);
  }

  private static Fault complaint(int start, int end, int length) {
    if (start < 0 || start > length) {
      return Fault.of("start " + start + " is out of range for length " + length);
    } else if (end < 0 || end > length) {
      return Fault.of("end " + end + " is out of range for length " + length);
    }
    return Fault.of("start " + start + " is after end " + end);
  }

  /** Returns {@code index}, if a sequence of {@code length} elements has it. */
  public static int checkIndex(int index, int length) {
    if (index < 0 || index >= length) {
      throw Fault.outOfRange(index, length);
    }
    return index;
  }

  public int size() {
    return end - start;
  }

  /** Checks that this many elements fit at index {@code at} of a sequence of {@code length}. */
  public void checkFits(int at, int length) {
    if (at < 0 || at > length) {
      throw Fault.outOfRange(at, length);
    } else if (size() > length - at) {
      String elements = size() == 1 ? "1 element does" : size() + " elements do";
      throw Fault.of(elements + " not fit at index " + at + " of length " + length);
    }
  }
}
