package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.builtins.text.CharSet.Operation;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Values;

/** Comparing and combining character sets (SRFI 14). */
final class CharSetAlgebraBuiltins {
  private CharSetAlgebraBuiltins() {}

  /** Returns whether the sets all have the same characters. */
  @Builtin("char-set=")
  static boolean areEqual(Meter meter, CharSet... sets) {
    return leavesNothing(meter, Operation.XOR, sets);
  }

  /** Returns whether each set is a subset of the next. */
  @Builtin("char-set<=")
  static boolean areSubsets(Meter meter, CharSet... sets) {
    return leavesNothing(meter, Operation.DIFFERENCE, sets);
  }

  /** Returns {@code set} with the characters added. */
  @Builtin("char-set-adjoin")
  static Object adjoin(Meter meter, CharSet set, Char... characters) {
    return set.combine(meter, Operation.UNION, CharSetBuiltins.charSet(meter, characters));
  }

  /** Returns {@code set} without the characters. */
  @Builtin("char-set-delete")
  static Object delete(Meter meter, CharSet set, Char... characters) {
    return set.combine(meter, Operation.DIFFERENCE, CharSetBuiltins.charSet(meter, characters));
  }

  /** Returns the set of the characters that are not in {@code set}. */
  @Builtin("char-set-complement")
  static Object complement(Meter meter, CharSet set) {
    return CharSet.FULL.combine(meter, Operation.DIFFERENCE, set);
  }

  /** Returns the set of the characters that are in any of the sets. */
  @Builtin("char-set-union")
  static CharSet union(Meter meter, CharSet... sets) {
    return fold(meter, Operation.UNION, CharSet.EMPTY, sets);
  }

  /** Returns the set of the characters that are in all of the sets. */
  @Builtin("char-set-intersection")
  static Object intersection(Meter meter, CharSet... sets) {
    return fold(meter, Operation.INTERSECTION, CharSet.FULL, sets);
  }

  /** Returns the set of the characters of {@code set} that are in none of the others. */
  @Builtin("char-set-difference")
  static Object difference(Meter meter, CharSet set, CharSet... others) {
    return fold(meter, Operation.DIFFERENCE, set, others);
  }

  /** Returns the set of the characters that are in an odd number of the sets. */
  @Builtin("char-set-xor")
  static Object xor(Meter meter, CharSet... sets) {
    return fold(meter, Operation.XOR, CharSet.EMPTY, sets);
  }

  /**
   * Returns two sets: the characters of {@code set} that are in none of the others, and the rest.
   */
  @Builtin("char-set-diff+intersection")
  static Object partition(Meter meter, CharSet set, CharSet... others) {
    CharSet union = union(meter, others);
    return Values.of(
        set.combine(meter, Operation.DIFFERENCE, union),
        set.combine(meter, Operation.INTERSECTION, union));
  }

  private static CharSet fold(Meter meter, Operation operation, CharSet first, CharSet[] sets) {
    CharSet result = first;
    for (CharSet set : sets) {
      result = result.combine(meter, operation, set);
    }
    return result;
  }

  /** Returns whether the operation gives the empty set for each set and the next. */
  private static boolean leavesNothing(Meter meter, Operation operation, CharSet[] sets) {
    for (int i = 1; i < sets.length; i++) {
      if (!sets[i - 1].combine(meter, operation, sets[i]).equals(CharSet.EMPTY)) {
        return false;
      }
    }
    return true;
  }
}
