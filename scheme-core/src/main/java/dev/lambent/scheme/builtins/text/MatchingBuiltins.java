package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Coercions;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeString;

/** The procedures of SRFI 13 that compare parts of two strings, or look for one in the other. */
final class MatchingBuiltins {
  private MatchingBuiltins() {}

  /**
   * Returns whether {@code a} has the characters of {@code b}. The {@code bounds} are a start and
   * an end for each string.
   */
  @Builtin("string=")
  static boolean equal(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, false).compare(meter) == 0;
  }

  /**
   * Returns whether {@code a} differs from {@code b}. The {@code bounds} are a start and an end for
   * each string.
   */
  @Builtin("string<>")
  static boolean differs(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, false).compare(meter) != 0;
  }

  /**
   * Returns whether {@code a} comes before {@code b}. The {@code bounds} are a start and an end for
   * each string.
   */
  @Builtin("string<")
  static boolean less(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, false).compare(meter) < 0;
  }

  /**
   * Returns whether {@code a} comes after {@code b}. The {@code bounds} are a start and an end for
   * each string.
   */
  @Builtin("string>")
  static boolean greater(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, false).compare(meter) > 0;
  }

  /**
   * Returns whether {@code a} does not come after {@code b}. The {@code bounds} are a start and an
   * end for each string.
   */
  @Builtin("string<=")
  static boolean lessOrEqual(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, false).compare(meter) <= 0;
  }

  /**
   * Returns whether {@code a} does not come before {@code b}. The {@code bounds} are a start and an
   * end for each string.
   */
  @Builtin("string>=")
  static boolean greaterOrEqual(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, false).compare(meter) >= 0;
  }

  /** Returns what string= does, ignoring case. */
  @Builtin("string-ci=")
  static boolean equalFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, true).compare(meter) == 0;
  }

  /** Returns what string<> does, ignoring case. */
  @Builtin("string-ci<>")
  static boolean differsFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, true).compare(meter) != 0;
  }

  /** Returns what string< does, ignoring case. */
  @Builtin("string-ci<")
  static boolean lessFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, true).compare(meter) < 0;
  }

  /** Returns what string> does, ignoring case. */
  @Builtin("string-ci>")
  static boolean greaterFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, true).compare(meter) > 0;
  }

  /** Returns what string<= does, ignoring case. */
  @Builtin("string-ci<=")
  static boolean lessOrEqualFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, true).compare(meter) <= 0;
  }

  /** Returns what string>= does, ignoring case. */
  @Builtin("string-ci>=")
  static boolean greaterOrEqualFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, true).compare(meter) >= 0;
  }

  /**
   * Returns the length of the longest common prefix of {@code a} and {@code b}. The {@code bounds}
   * are a start and an end for each string.
   */
  @Builtin("string-prefix-length")
  static int prefixLength(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, false).commonPrefix(meter);
  }

  /**
   * Returns whether {@code a} is a prefix of {@code b}. The {@code bounds} are a start and an end
   * for each string.
   */
  @Builtin("string-prefix?")
  static boolean isPrefix(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return startsWith(meter, Slice.Two.of(a, b, bounds, false));
  }

  /**
   * Returns the length of the longest common suffix of {@code a} and {@code b}. The {@code bounds}
   * are a start and an end for each string.
   */
  @Builtin("string-suffix-length")
  static int suffixLength(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, false).commonSuffix(meter);
  }

  /**
   * Returns whether {@code a} is a suffix of {@code b}. The {@code bounds} are a start and an end
   * for each string.
   */
  @Builtin("string-suffix?")
  static boolean isSuffix(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return endsWith(meter, Slice.Two.of(a, b, bounds, false));
  }

  /**
   * Returns the first index in {@code a} at which {@code b} occurs, or #f. The {@code bounds} are a
   * start and an end for each string.
   */
  @Builtin("string-contains")
  static Object contains(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return search(meter, Slice.Two.of(a, b, bounds, false));
  }

  /** Returns what string-prefix-length does, ignoring case. */
  @Builtin("string-prefix-length-ci")
  static int prefixLengthFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, true).commonPrefix(meter);
  }

  /** Returns what string-prefix? does, ignoring case. */
  @Builtin("string-prefix-ci?")
  static boolean isPrefixFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return startsWith(meter, Slice.Two.of(a, b, bounds, true));
  }

  /** Returns what string-suffix-length does, ignoring case. */
  @Builtin("string-suffix-length-ci")
  static int suffixLengthFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return Slice.Two.of(a, b, bounds, true).commonSuffix(meter);
  }

  /** Returns what string-suffix? does, ignoring case. */
  @Builtin("string-suffix-ci?")
  static boolean isSuffixFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return endsWith(meter, Slice.Two.of(a, b, bounds, true));
  }

  /** Returns what string-contains does, ignoring case. */
  @Builtin("string-contains-ci")
  static Object containsFolded(Meter meter, SchemeString a, SchemeString b, int... bounds) {
    return search(meter, Slice.Two.of(a, b, bounds, true));
  }

  /**
   * Returns, for {@code who}, a pair of the order of the strings and the index where they differ.
   */
  @Builtin("%string-mismatch")
  static Object mismatch(
      Meter meter, Symbol who, boolean folded, SchemeString a, SchemeString b, Object... bounds) {
    try {
      int[] indices = new int[bounds.length];
      for (int i = 0; i < indices.length; i++) {
        indices[i] = Coercions.toInt(bounds[i], i + 6);
      }
      Slice.Two slices = Slice.Two.of(a, b, indices, folded);
      long index = (long) slices.a().start() + slices.commonPrefix(meter);
      return new Cons((long) slices.compare(meter), index);
    } catch (Fault fault) {
      throw fault.in(who.name());
    }
  }

  private static boolean startsWith(Meter meter, Slice.Two slices) {
    return slices.commonPrefix(meter) == slices.a().size();
  }

  private static boolean endsWith(Meter meter, Slice.Two slices) {
    return slices.commonSuffix(meter) == slices.a().size();
  }

  private static Object search(Meter meter, Slice.Two slices) {
    long index = slices.search(meter);
    return index < 0 ? false : (Object) (slices.a().start() + index);
  }
}
