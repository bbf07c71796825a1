package dev.lambent.scheme.value;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A string, indexed by code point in constant time.
 *
 * <p>It takes one byte for each character until it is given one beyond Latin-1, and four from then
 * on. It never narrows again, so two strings with the same text may be stored differently. Java's
 * {@code equals} is identity, as {@code eqv?} is.
 */
@Noun("a string")
public final class SchemeString {
  private static final int MAX_LATIN_1 = 0xFF;
  private static final int[] UNUSED = {};

  private final int length;
  private final boolean constant;

  /** The characters, or null if they are in {@link #wide}. */
  private byte @Nullable [] narrow;

  private int[] wide;

  private SchemeString(byte[] narrow, boolean constant) {
    this.length = narrow.length;
    this.constant = constant;
    this.narrow = narrow;
    this.wide = UNUSED;
  }

  private SchemeString(int[] wide, boolean constant) {
    this.length = wide.length;
    this.constant = constant;
    this.wide = wide;
  }

  /** Returns a fresh, mutable string. */
  public static SchemeString of(String text) {
    return from(text, false);
  }

  /** Returns a fresh, mutable string of a range of UTF-16 units. */
  public static SchemeString of(char[] units, int start, int end) {
    byte[] bytes = new byte[end - start];
    int all = 0;
    for (int i = 0; i < bytes.length; i++) {
      all |= units[start + i];
      bytes[i] = (byte) units[start + i];
    }
    return all <= MAX_LATIN_1
        ? new SchemeString(bytes, false)
        : of(new String(units, start, end - start));
  }

  /** Returns a string that cannot be changed, as a literal in source is. */
  public static SchemeString constant(String text) {
    return from(text, true);
  }

  private static SchemeString from(String text, boolean constant) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > MAX_LATIN_1) {
        return new SchemeString(codePointsOf(text), constant);
      }
    }
    return new SchemeString(text.getBytes(StandardCharsets.ISO_8859_1), constant);
  }

  private static int[] codePointsOf(String text) {
    int[] codePoints = new int[text.codePointCount(0, text.length())];
    int offset = 0;
    for (int i = 0; i < codePoints.length; i++) {
      codePoints[i] = text.codePointAt(offset);
      offset += Character.charCount(codePoints[i]);
    }
    return codePoints;
  }

  /** Returns a fresh string of {@code length} copies of a character. */
  public static SchemeString filled(int length, int codePoint) {
    SchemeString string = blank(length, bytesFor(codePoint));
    string.fill(codePoint, 0, length);
    return string;
  }

  /** Returns a fresh string of NUL characters, with room of {@code width} bytes for each. */
  public static SchemeString blank(int length, int width) {
    return width == 1
        ? new SchemeString(new byte[length], false)
        : new SchemeString(new int[length], false);
  }

  /** Returns the bytes that each character takes in a string that holds {@code codePoint}. */
  public static int bytesFor(int codePoint) {
    return codePoint <= MAX_LATIN_1 ? 1 : Integer.BYTES;
  }

  /** Returns the bytes that each character of this string takes. */
  public int width() {
    return narrow != null ? 1 : Integer.BYTES;
  }

  public int length() {
    return length;
  }

  /** Returns a code point, or throws {@code IndexOutOfBoundsException}. */
  public int codePointAt(int index) {
    byte[] bytes = narrow;
    return bytes != null ? bytes[index] & 0xFF : wide[index];
  }

  /** Stores a character. If the string is constant or the index wrong, throws a {@link Fault}. */
  public void set(int index, int codePoint) {
    checkMutable();
    if (index < 0 || index >= length) {
      throw Fault.outOfRange(index, length);
    }
    byte[] bytes = narrow;
    if (bytes != null && codePoint <= MAX_LATIN_1) {
      bytes[index] = (byte) codePoint;
    } else {
      widen()[index] = codePoint;
    }
  }

  /** Stores a character throughout a range, which must be valid. */
  public void fill(int codePoint, int start, int end) {
    checkMutable();
    if (narrow != null && codePoint <= MAX_LATIN_1) {
      Arrays.fill(narrow, start, end, (byte) codePoint);
    } else {
      Arrays.fill(widen(), start, end, codePoint);
    }
  }

  /** Copies a range of {@code from} to index {@code at}. Both must be valid, and may overlap. */
  public void copyIn(int at, SchemeString from, int start, int end) {
    checkMutable();
    if (narrow != null && from.narrow != null) {
      System.arraycopy(from.narrow, start, narrow, at, end - start);
    } else if (narrow == null && from.narrow == null) {
      System.arraycopy(from.wide, start, wide, at, end - start);
    } else {
      for (int i = start; i < end; i++) {
        set(at + (i - start), from.codePointAt(i));
      }
    }
  }

  /** Returns a fresh copy of a range, which must be valid. */
  public SchemeString substring(int start, int end) {
    return narrow != null
        ? new SchemeString(Arrays.copyOfRange(narrow, start, end), false)
        : new SchemeString(Arrays.copyOfRange(wide, start, end), false);
  }

  /** Returns a fresh string of these characters and then those of {@code other}. */
  public SchemeString append(SchemeString other) {
    if (narrow != null && other.narrow != null) {
      byte[] joined = Arrays.copyOf(narrow, length + other.length);
      System.arraycopy(other.narrow, 0, joined, length, other.length);
      return new SchemeString(joined, false);
    }
    SchemeString joined = blank(length + other.length, Integer.BYTES);
    joined.copyIn(0, this, 0, length);
    joined.copyIn(length, other, 0, other.length);
    return joined;
  }

  /** Returns whether {@code other} has the same characters. */
  public boolean hasSameText(SchemeString other) {
    if (narrow != null && other.narrow != null) {
      return Arrays.equals(narrow, other.narrow);
    }
    return length == other.length && compareText(other) == 0;
  }

  /** Compares by code points, with a result as {@code Comparable} gives. */
  public int compareText(SchemeString other) {
    if (narrow != null && other.narrow != null) {
      return Arrays.compareUnsigned(narrow, other.narrow);
    }
    int shared = Math.min(length, other.length);
    for (int i = 0; i < shared; i++) {
      int difference = codePointAt(i) - other.codePointAt(i);
      if (difference != 0) {
        return difference;
      }
    }
    return length - other.length;
  }

  /** Returns a hash that agrees with {@link #hasSameText}. */
  public int textHash() {
    int hash = 0;
    for (int i = 0; i < length; i++) {
      hash = hash * 31 + codePointAt(i);
    }
    return hash;
  }

  /** Returns the characters of a range, which must be valid. */
  public String text(int start, int end) {
    return narrow != null
        ? new String(narrow, start, end - start, StandardCharsets.ISO_8859_1)
        : new String(wide, start, end - start);
  }

  /** Returns the characters, with no quotes. */
  @Override
  public String toString() {
    return text(0, length);
  }

  private int[] widen() {
    byte[] bytes = narrow;
    if (bytes != null) {
      int[] codePoints = new int[length];
      for (int i = 0; i < length; i++) {
        codePoints[i] = bytes[i] & 0xFF;
      }
      wide = codePoints;
      narrow = null;
    }
    return wide;
  }

  private void checkMutable() {
    if (constant) {
      throw constantChanged();
    }
  }

  private Fault constantChanged() {
    return Fault.of(
        "cannot change the constant string "
            + Printer.brief(this)
            + " (string-copy gives one that can be changed)");
  }
}
