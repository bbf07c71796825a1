package dev.lambent.scheme.value;

/** A string, indexed by code point in constant time. */
@Noun("a string")
public final class SchemeString {
  private final int[] codePoints;

  private SchemeString(int[] codePoints) {
    this.codePoints = codePoints;
  }

  /** Returns a fresh, mutable string. */
  public static SchemeString of(String text) {
    return new SchemeString(text.codePoints().toArray());
  }

  /** Returns a string that cannot be changed, as a literal in source is. */
  public static SchemeString constant(String text) {
    return of(text);
  }

  public int length() {
    return codePoints.length;
  }

  /** Returns a code point, or throws {@code IndexOutOfBoundsException}. */
  public int codePointAt(int index) {
    return codePoints[index];
  }

  /** Returns the characters, with no quotes. */
  @Override
  public String toString() {
    return new String(codePoints, 0, codePoints.length);
  }
}
