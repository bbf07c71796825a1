package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.LetterCase;

/** Comparisons of characters, by code point (R7RS 6.6). */
final class CharOrderBuiltins {
  private CharOrderBuiltins() {}

  /** Returns whether the characters are all the same. */
  @Builtin("char=?")
  static boolean equal(Char a, Char b, Char... more) {
    return ordered(Order.EQUAL, false, a, b, more);
  }

  @Builtin("char=?")
  static boolean equal(Char a, Char b) {
    return a.codePoint == b.codePoint;
  }

  /** Returns whether the characters are in increasing order. */
  @Builtin("char<?")
  static boolean less(Char a, Char b, Char... more) {
    return ordered(Order.LESS, false, a, b, more);
  }

  @Builtin("char<?")
  static boolean less(Char a, Char b) {
    return a.codePoint < b.codePoint;
  }

  /** Returns whether the characters are in decreasing order. */
  @Builtin("char>?")
  static boolean greater(Char a, Char b, Char... more) {
    return ordered(Order.GREATER, false, a, b, more);
  }

  @Builtin("char>?")
  static boolean greater(Char a, Char b) {
    return a.codePoint > b.codePoint;
  }

  /** Returns whether the characters never decrease. */
  @Builtin("char<=?")
  static boolean lessOrEqual(Char a, Char b, Char... more) {
    return ordered(Order.LESS_OR_EQUAL, false, a, b, more);
  }

  @Builtin("char<=?")
  static boolean lessOrEqual(Char a, Char b) {
    return a.codePoint <= b.codePoint;
  }

  /** Returns whether the characters never increase. */
  @Builtin("char>=?")
  static boolean greaterOrEqual(Char a, Char b, Char... more) {
    return ordered(Order.GREATER_OR_EQUAL, false, a, b, more);
  }

  @Builtin("char>=?")
  static boolean greaterOrEqual(Char a, Char b) {
    return a.codePoint >= b.codePoint;
  }

  /** Returns whether the characters are all the same after case folding. */
  @Builtin("char-ci=?")
  static boolean equalFolded(Char a, Char b, Char... more) {
    return ordered(Order.EQUAL, true, a, b, more);
  }

  /** Returns whether the characters are in increasing order after case folding. */
  @Builtin("char-ci<?")
  static boolean lessFolded(Char a, Char b, Char... more) {
    return ordered(Order.LESS, true, a, b, more);
  }

  /** Returns whether the characters are in decreasing order after case folding. */
  @Builtin("char-ci>?")
  static boolean greaterFolded(Char a, Char b, Char... more) {
    return ordered(Order.GREATER, true, a, b, more);
  }

  /** Returns whether the characters never decrease after case folding. */
  @Builtin("char-ci<=?")
  static boolean lessOrEqualFolded(Char a, Char b, Char... more) {
    return ordered(Order.LESS_OR_EQUAL, true, a, b, more);
  }

  /** Returns whether the characters never increase after case folding. */
  @Builtin("char-ci>=?")
  static boolean greaterOrEqualFolded(Char a, Char b, Char... more) {
    return ordered(Order.GREATER_OR_EQUAL, true, a, b, more);
  }

  private static boolean ordered(Order order, boolean fold, Char a, Char b, Char[] more) {
    boolean ordered = order.accepts(compare(fold, a, b));
    for (int i = 0; ordered && i < more.length; i++) {
      ordered = order.accepts(compare(fold, i == 0 ? b : more[i - 1], more[i]));
    }
    return ordered;
  }

  private static int compare(boolean fold, Char a, Char b) {
    return fold
        ? LetterCase.FOLDED.map(a.codePoint) - LetterCase.FOLDED.map(b.codePoint)
        : a.codePoint - b.codePoint;
  }
}
