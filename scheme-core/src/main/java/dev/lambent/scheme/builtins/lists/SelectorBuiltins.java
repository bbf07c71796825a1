package dev.lambent.scheme.builtins.lists;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.ListBuilder;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Values;

/** The selectors of SRFI 1. */
final class SelectorBuiltins {
  private SelectorBuiltins() {}

  /** Returns the first element of {@code list}. */
  @Builtin("first")
  static Object first(Object list) {
    return element(list, 0);
  }

  /** Returns the second element of {@code list}. */
  @Builtin("second")
  static Object second(Object list) {
    return element(list, 1);
  }

  /** Returns the third element of {@code list}. */
  @Builtin("third")
  static Object third(Object list) {
    return element(list, 2);
  }

  /** Returns the fourth element of {@code list}. */
  @Builtin("fourth")
  static Object fourth(Object list) {
    return element(list, 3);
  }

  /** Returns the fifth element of {@code list}. */
  @Builtin("fifth")
  static Object fifth(Object list) {
    return element(list, 4);
  }

  /** Returns the sixth element of {@code list}. */
  @Builtin("sixth")
  static Object sixth(Object list) {
    return element(list, 5);
  }

  /** Returns the seventh element of {@code list}. */
  @Builtin("seventh")
  static Object seventh(Object list) {
    return element(list, 6);
  }

  /** Returns the eighth element of {@code list}. */
  @Builtin("eighth")
  static Object eighth(Object list) {
    return element(list, 7);
  }

  /** Returns the ninth element of {@code list}. */
  @Builtin("ninth")
  static Object ninth(Object list) {
    return element(list, 8);
  }

  /** Returns the tenth element of {@code list}. */
  @Builtin("tenth")
  static Object tenth(Object list) {
    return element(list, 9);
  }

  /** Returns two values: the car and the cdr of {@code pair}. */
  @Builtin("car+cdr")
  static Object carAndCdr(Cons pair) {
    return Values.of(pair.car, pair.cdr);
  }

  /** Returns a new list of the first {@code count} elements of {@code list}. */
  @Builtin("take")
  static Object take(Meter meter, Object list, int count) {
    Spine.drop(meter, list, count);
    ListBuilder taken = new ListBuilder();
    taken.addFirst(Allocation.list(meter, count), list);
    return taken.build();
  }

  /** Returns the first {@code count} elements of {@code list}, by cutting it after them. */
  @Builtin("take!")
  static Object takeInPlace(Meter meter, Object list, int count) {
    Spine.drop(meter, list, count);
    if (count == 0) {
      return EmptyList.NIL;
    }
    Spine.pairAt(meter, list, count - 1).setCdr(EmptyList.NIL);
    return list;
  }

  /** Returns what is left of {@code list} after its first {@code count} elements. */
  @Builtin("drop")
  static Object drop(Meter meter, Object list, int count) {
    return Spine.drop(meter, list, count);
  }

  /** Returns the tail of {@code list} that holds its last {@code count} elements. */
  @Builtin("take-right")
  static Object takeRight(Meter meter, Object list, int count) {
    return Spine.drop(meter, list, countBefore(meter, list, count));
  }

  /** Returns a new list of all but the last {@code count} elements of {@code list}. */
  @Builtin("drop-right")
  static Object dropRight(Meter meter, Object list, int count) {
    return take(meter, list, countBefore(meter, list, count));
  }

  /** Returns all but the last {@code count} elements of {@code list}, by cutting those off. */
  @Builtin("drop-right!")
  static Object dropRightInPlace(Meter meter, Object list, int count) {
    return takeInPlace(meter, list, countBefore(meter, list, count));
  }

  /**
   * Returns two values: a new list of the first {@code count} elements, and the rest of the list.
   */
  @Builtin("split-at")
  static Object splitAt(Meter meter, Object list, int count) {
    return Values.of(take(meter, list, count), Spine.drop(meter, list, count));
  }

  /** Returns what split-at does, by cutting {@code list} in two. */
  @Builtin("split-at!")
  static Object splitAtInPlace(Meter meter, Object list, int count) {
    Object rest = Spine.drop(meter, list, count);
    return Values.of(takeInPlace(meter, list, count), rest);
  }

  /** Returns the last element of {@code list}, which must not be empty. */
  @Builtin("last")
  static Object last(Meter meter, Cons list) {
    return Spine.lastPair(meter, list, 1).car;
  }

  /** Returns the last pair of {@code list}, which must not be empty. */
  @Builtin("last-pair")
  static Object lastPair(Meter meter, Cons list) {
    return Spine.lastPair(meter, list, 1);
  }

  /** Returns how many elements come before the last {@code count}. */
  private static int countBefore(Meter meter, Object list, int count) {
    Spine.drop(meter, list, count);
    return Spine.finiteLength(meter, list, 1) - count;
  }

  private static Object element(Object list, int index) {
    Object rest = list;
    for (int i = 0; rest instanceof Cons pair; i++, rest = pair.cdr) {
      if (i == index) {
        return pair.car;
      }
    }
    String noun = index == 0 ? "a pair" : "a list of at least " + (index + 1) + " elements";
    throw Fault.expected(noun, 1, list);
  }
}
