package dev.lambent.scheme.builtins.lists;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Equality;
import dev.lambent.scheme.value.Equivalence;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;

/** Searches in lists and association lists by the standard equivalences (R7RS 6.4). */
@SuppressWarnings("ReferenceEquality")
final class SearchBuiltins {
  private SearchBuiltins() {}

  /** Returns the first tail of {@code list} whose car is eq? to {@code object}, or #f. */
  @Builtin("memq")
  static Object memq(Meter meter, Object object, Object list) {
    return findTail(meter, Equivalence.EQ, object, list);
  }

  /** Returns the first tail of {@code list} whose car is eqv? to {@code object}, or #f. */
  @Builtin("memv")
  static Object memv(Meter meter, Object object, Object list) {
    return findTail(meter, Equivalence.EQV, object, list);
  }

  @Builtin("%member")
  static Object member(Meter meter, Object object, Object list) {
    try {
      return findTail(meter, Equivalence.EQUAL, object, list);
    } catch (Fault fault) {
      throw fault.in("member");
    }
  }

  /** Returns the first pair in {@code alist} whose car is eq? to {@code key}, or #f. */
  @Builtin("assq")
  static Object assq(Meter meter, Object key, Object alist) {
    return findEntry(meter, Equivalence.EQ, key, alist);
  }

  /** Returns the first pair in {@code alist} whose car is eqv? to {@code key}, or #f. */
  @Builtin("assv")
  static Object assv(Meter meter, Object key, Object alist) {
    return findEntry(meter, Equivalence.EQV, key, alist);
  }

  @Builtin("%assoc")
  static Object assoc(Meter meter, Object key, Object alist) {
    try {
      return findEntry(meter, Equivalence.EQUAL, key, alist);
    } catch (Fault fault) {
      throw fault.in("assoc");
    }
  }

  private static Object findTail(Meter meter, Equivalence same, Object object, Object list) {
    boolean identity = same.isIdentityFor(object);
    int count = 0;
    Object mark = null;
    Object rest = list;
    for (; rest instanceof Cons pair && pair != mark; rest = pair.cdr) {
      if (identity ? pair.car == object : matches(meter, same, object, pair.car)) {
        meter.work(count);
        return pair;
      } else if (Cons.isMarkMoved(count++)) {
        mark = pair;
      }
    }
    return notFound(meter, list, rest, count);
  }

  private static Object findEntry(Meter meter, Equivalence same, Object key, Object alist) {
    boolean identity = same.isIdentityFor(key);
    int count = 0;
    Object mark = null;
    Object rest = alist;
    for (; rest instanceof Cons pair && pair != mark; rest = pair.cdr) {
      if (!(pair.car instanceof Cons entry)) {
        throw Fault.expected("a list of pairs", 2, alist);
      } else if (identity ? entry.car == key : matches(meter, same, key, entry.car)) {
        meter.work(count);
        return entry;
      } else if (Cons.isMarkMoved(count++)) {
        mark = pair;
      }
    }
    return notFound(meter, alist, rest, count);
  }

  private static boolean matches(Meter meter, Equivalence same, Object key, Object item) {
    return key instanceof Long ? Equality.eq(key, item) : same.holds(meter, key, item);
  }

  private static Object notFound(Meter meter, Object list, Object end, int count) {
    if (end != EmptyList.NIL) {
      throw Spine.notList(meter, list, 2);
    }
    meter.work(count);
    return false;
  }
}
