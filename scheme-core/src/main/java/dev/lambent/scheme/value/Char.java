package dev.lambent.scheme.value;

/** A Unicode scalar value. There is one object for each, so characters compare with {@code ==}. */
@Noun("a character")
public final class Char {
  private static final Char[] LATIN_1 = page(0);
  private static final java.util.concurrent.atomic.AtomicReferenceArray<Char[]> PAGES =
      new java.util.concurrent.atomic.AtomicReferenceArray<>((Character.MAX_CODE_POINT >> 8) + 1);

  public final int codePoint;

  private Char(int codePoint) {
    this.codePoint = codePoint;
  }

  /** Returns the character for a code point, which must be valid. */
  public static Char of(int codePoint) {
    return codePoint < 256 ? LATIN_1[codePoint] : beyondLatin1(codePoint);
  }

  private static Char beyondLatin1(int codePoint) {
    int number = codePoint >> 8;
    if (PAGES.get(number) == null) {
      PAGES.compareAndSet(number, null, page(number));
    }
    return PAGES.get(number)[codePoint & 0xFF];
  }

  private static Char[] page(int number) {
    Char[] page = new Char[256];
    for (int i = 0; i < page.length; i++) {
      page[i] = new Char(number << 8 | i);
    }
    return page;
  }

  @Override
  public String toString() {
    return Character.toString(codePoint);
  }
}
