package dev.lambent.scheme.builtins.lists;

import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;

/** Measures and checks the chain of pairs that makes up a list. */
@SuppressWarnings("ReferenceEquality")
final class Spine {
  /** What {@link #countPairs} gives for a chain that has no end. */
  static final int CIRCULAR = -1;

  private Spine() {}

  /** Returns the number of pairs in a proper or dotted list, or {@link #CIRCULAR}. */
  static int countPairs(Meter meter, Object list) {
    int count = 0;
    Object mark = null;
    for (; list instanceof Cons pair && pair != mark; list = pair.cdr) {
      if (Cons.isMarkMoved(count++)) {
        mark = pair;
      }
    }
    meter.work(count);
    return list instanceof Cons ? CIRCULAR : count;
  }

  /** Returns the cdr of the last pair of a list, or some pair of the cycle if it is circular. */
  static Object end(Meter meter, Object list) {
    int count = 0;
    Object mark = null;
    for (; list instanceof Cons pair && pair != mark; list = pair.cdr) {
      if (Cons.isMarkMoved(count++)) {
        mark = pair;
      }
    }
    meter.work(count);
    return list;
  }

  /** Returns the length of the argument at {@code position}, which must be a proper list. */
  static int length(Meter meter, Object list, int position) {
    int length = Cons.lengthOf(list);
    if (length < 0) {
      throw notList(meter, list, position);
    }
    meter.work(length);
    return length;
  }

  /** Returns the number of pairs of an argument that may be dotted, but not circular. */
  static int finiteLength(Meter meter, Object list, int position) {
    int count = countPairs(meter, list);
    if (count == CIRCULAR) {
      throw notList(meter, list, position);
    }
    return count;
  }

  static Fault notList(Meter meter, Object list, int position) {
    return countPairs(meter, list) == CIRCULAR
        ? Fault.of("expected a list as argument " + position + ", got a circular list")
        : Fault.expected("a list", position, list);
  }

  /** Returns what follows the first {@code count} pairs of argument 1, which may be circular. */
  static Object drop(Meter meter, Object list, int count) {
    if (count < 0) {
      throw Fault.expected("an integer that is not negative", 2, (long) count);
    }
    Object rest = list;
    for (int i = 0; i < count; i++) {
      if (!(rest instanceof Cons pair)) {
        throw tooShort(meter, list, count);
      }
      meter.work(1);
      rest = pair.cdr;
    }
    return rest;
  }

  /** Returns the pair of argument 1 that holds the element at {@code index}. */
  static Cons pairAt(Meter meter, Object list, int index) {
    if (drop(meter, list, index) instanceof Cons pair) {
      return pair;
    }
    throw tooShort(meter, list, index);
  }

  static Fault tooShort(Meter meter, Object list, int index) {
    return list instanceof Cons || list == EmptyList.NIL
        ? Fault.outOfRange(index, countPairs(meter, list))
        : Fault.expected("a list", 1, list);
  }

  /** Returns a copy of the list at {@code position} that goes on with {@code tail}. */
  static Object copyOnto(Meter meter, Object list, int position, Object tail) {
    if (!(list instanceof Cons first)) {
      checkEnd(meter, list, position, list, 0);
      return tail;
    }
    Cons copy = new Cons(first.car, tail);
    Cons last = copy;
    int count = 1;
    Object mark = first;
    Object rest = first.cdr;
    for (; rest instanceof Cons pair && pair != mark; rest = pair.cdr) {
      Cons next = new Cons(pair.car, tail);
      last.cdr = next;
      last = next;
      if (Cons.isMarkMoved(count++)) {
        mark = pair;
      }
    }
    checkEnd(meter, list, position, rest, count);
    return copy;
  }

  /** Returns the last pair of the argument at {@code position}, which must have one. */
  static Cons lastPair(Meter meter, Cons list, int position) {
    return pairAt(meter, list, finiteLength(meter, list, position) - 1);
  }

  /** Returns the elements of argument 1 in reverse order, in front of {@code tail}. */
  static Object reverseOnto(Meter meter, Object list, Object tail) {
    int count = 0;
    Object mark = null;
    Object rest = list;
    for (; rest instanceof Cons pair && pair != mark; rest = pair.cdr) {
      tail = new Cons(pair.car, tail);
      if (Cons.isMarkMoved(count++)) {
        mark = pair;
      }
    }
    checkEnd(meter, list, 1, rest, count);
    return tail;
  }

  /** Finishes a walk that made {@code count} pairs and stopped at {@code end}. */
  private static void checkEnd(Meter meter, Object list, int position, Object end, int count) {
    if (end != EmptyList.NIL) {
      throw notList(meter, list, position);
    }
    Allocation.list(meter, count);
  }
}
