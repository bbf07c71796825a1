package dev.lambent.scheme.value;

import java.util.concurrent.atomic.AtomicReferenceArray;

/** A Unicode scalar value. There is one object for each, so characters compare with {@code ==}. */
@Noun("a character")
public final class Char {
  private static final Char[] LATIN_1 = page(0);

  /** Apart, because an atomic array loads variable handles, which a first evaluation can spare. */
  private static final class Pages {
    static final AtomicReferenceArray<Char[]> ALL =
        new AtomicReferenceArray<>((Character.MAX_CODE_POINT >> 8) + 1);
  }

  public final int codePoint;

  private Char(int codePoint) {
    this.codePoint = codePoint;
  }

  /** Returns the character for a code point, which must be valid. */
  public static Char of(int codePoint) {
    return codePoint < 256 ? LATIN_1[codePoint] : beyondLatin1(codePoint);
  }

  /** Returns whether an integer is a code point, and not half of a surrogate pair. */
  public static boolean isScalar(long codePoint) {
    return codePoint >= 0
        && codePoint <= Character.MAX_CODE_POINT
        && (codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE);
  }

  private static Char beyondLatin1(int codePoint) {
    int number = codePoint >> 8;
    if (Pages.ALL.get(number) == null) {
      Pages.ALL.compareAndSet(number, null, page(number));
    }
    return Pages.ALL.get(number)[codePoint & 0xFF];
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
