package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Equality;
import dev.lambent.scheme.value.LetterCase;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeString;

/** Comparisons of strings, by their code points from left to right (R7RS 6.7). */
final class StringOrderBuiltins {
  private StringOrderBuiltins() {}

  /** Returns whether the strings are all the same. */
  @Builtin("string=?")
  static boolean equal(Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.EQUAL, false, a, b, more);
  }

  @Builtin("string=?")
  static boolean equal(Meter meter, SchemeString a, SchemeString b) {
    return Equality.equal(meter, a, b);
  }

  /** Returns whether the strings are in increasing order. */
  @Builtin("string<?")
  static boolean less(Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.LESS, false, a, b, more);
  }

  @Builtin("string<?")
  static boolean less(Meter meter, SchemeString a, SchemeString b) {
    return compare(meter, false, a, b) < 0;
  }

  /** Returns whether the strings are in decreasing order. */
  @Builtin("string>?")
  static boolean greater(Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.GREATER, false, a, b, more);
  }

  @Builtin("string>?")
  static boolean greater(Meter meter, SchemeString a, SchemeString b) {
    return compare(meter, false, a, b) > 0;
  }

  /** Returns whether the strings never decrease. */
  @Builtin("string<=?")
  static boolean lessOrEqual(Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.LESS_OR_EQUAL, false, a, b, more);
  }

  @Builtin("string<=?")
  static boolean lessOrEqual(Meter meter, SchemeString a, SchemeString b) {
    return compare(meter, false, a, b) <= 0;
  }

  /** Returns whether the strings never increase. */
  @Builtin("string>=?")
  static boolean greaterOrEqual(Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.GREATER_OR_EQUAL, false, a, b, more);
  }

  @Builtin("string>=?")
  static boolean greaterOrEqual(Meter meter, SchemeString a, SchemeString b) {
    return compare(meter, false, a, b) >= 0;
  }

  /** Returns whether the strings are all the same after case folding. */
  @Builtin("string-ci=?")
  static boolean equalFolded(Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.EQUAL, true, a, b, more);
  }

  /** Returns whether the strings are in increasing order after case folding. */
  @Builtin("string-ci<?")
  static boolean lessFolded(Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.LESS, true, a, b, more);
  }

  /** Returns whether the strings are in decreasing order after case folding. */
  @Builtin("string-ci>?")
  static boolean greaterFolded(Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.GREATER, true, a, b, more);
  }

  /** Returns whether the strings never decrease after case folding. */
  @Builtin("string-ci<=?")
  static boolean lessOrEqualFolded(
      Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.LESS_OR_EQUAL, true, a, b, more);
  }

  /** Returns whether the strings never increase after case folding. */
  @Builtin("string-ci>=?")
  static boolean greaterOrEqualFolded(
      Meter meter, SchemeString a, SchemeString b, SchemeString... more) {
    return ordered(meter, Order.GREATER_OR_EQUAL, true, a, b, more);
  }

  private static boolean ordered(
      Meter meter, Order order, boolean fold, SchemeString a, SchemeString b, SchemeString[] more) {
    boolean ordered = order.accepts(compare(meter, fold, a, b));
    for (int i = 0; ordered && i < more.length; i++) {
      ordered = order.accepts(compare(meter, fold, i == 0 ? b : more[i - 1], more[i]));
    }
    return ordered;
  }

  private static int compare(Meter meter, boolean fold, SchemeString a, SchemeString b) {
    if (fold) {
      return LetterCase.FOLDED.map(meter, a).compareText(LetterCase.FOLDED.map(meter, b));
    }
    meter.work(Math.min(a.length(), b.length()) / Long.BYTES);
    return a.compareText(b);
  }
}
