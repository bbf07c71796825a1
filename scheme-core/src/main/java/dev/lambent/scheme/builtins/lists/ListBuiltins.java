package dev.lambent.scheme.builtins.lists;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.ListBuilder;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Special;
import java.util.Optional;

/** Lists (R7RS 6.4). */
final class ListBuiltins {
  private ListBuiltins() {}

  /** Returns whether {@code object} is the empty list. */
  @Builtin("null?")
  static boolean isNull(Object object) {
    return object == EmptyList.NIL;
  }

  /** Returns whether {@code object} is a proper list: one that ends, and in the empty list. */
  @Builtin("list?")
  static boolean isList(Meter meter, Object object) {
    return Spine.end(meter, object) == EmptyList.NIL;
  }

  /** Returns a new list of {@code length} elements, each of which is {@code fill}. */
  @Builtin("make-list")
  static Object makeList(Meter meter, long length, Optional<Object> fill) {
    Object element = fill.orElse(Special.UNSPECIFIED);
    Object list = EmptyList.NIL;
    for (int i = Allocation.list(meter, length); i > 0; i--) {
      meter.work(1);
      list = new Cons(element, list);
    }
    return list;
  }

  /** Returns a new list of its arguments. */
  @Builtin("list")
  static Object list(Object... objects) {
    return Cons.list(objects);
  }

  /** Returns the number of elements of {@code list}. */
  @Builtin("length")
  static int length(Meter meter, Object list) {
    return Spine.length(meter, list, 1);
  }

  /**
   * Returns a list of the elements of all the lists. The last argument is shared, not copied, and
   * may be any object.
   */
  @Builtin("append")
  static Object append(Meter meter, Object... lists) {
    Object result = lists.length == 0 ? EmptyList.NIL : lists[lists.length - 1];
    for (int i = lists.length - 2; i >= 0; i--) {
      result = Spine.copyOnto(meter, lists[i], i + 1, result);
    }
    return result;
  }

  @Builtin("append")
  static Object append(Meter meter, Object list, Object tail) {
    return Spine.copyOnto(meter, list, 1, tail);
  }

  /** Returns a new list of the elements of {@code list} in reverse order. */
  @Builtin("reverse")
  static Object reverse(Meter meter, Object list) {
    return Spine.reverseOnto(meter, list, EmptyList.NIL);
  }

  /** Returns what is left of {@code list} after its first {@code count} elements. */
  @Builtin("list-tail")
  static Object listTail(Meter meter, Object list, int count) {
    return Spine.drop(meter, list, count);
  }

  /** Returns the element of {@code list} at {@code index}. */
  @Builtin("list-ref")
  static Object listRef(Meter meter, Object list, int index) {
    return Spine.pairAt(meter, list, index).car;
  }

  /** Stores {@code object} as the element of {@code list} at {@code index}. */
  @Builtin("list-set!")
  static void listSet(Meter meter, Object list, int index, Object object) {
    Spine.pairAt(meter, list, index).setCar(object);
  }

  /** Returns a copy of the pairs of {@code list}. Anything but a pair is returned as it is. */
  @Builtin("list-copy")
  static Object listCopy(Meter meter, Object list) {
    ListBuilder copy = new ListBuilder();
    int count = Allocation.list(meter, Spine.finiteLength(meter, list, 1));
    return copy.build(copy.addFirst(count, list));
  }

  /**
   * Checks, for a procedure written in Scheme, that an argument is a list, and gives its length.
   */
  @Builtin("%list-length")
  static int listLength(Meter meter, Symbol who, Object list, int position) {
    try {
      return Spine.length(meter, list, position);
    } catch (Fault fault) {
      throw fault.in(who.name());
    }
  }

  /**
   * Returns the car of each of {@code lists}, or #f if one is empty. They are what is left of the
   * arguments of {@code who}.
   */
  @Builtin("%cars")
  static Object cars(Meter meter, Symbol who, Object lists) {
    ListBuilder cars = new ListBuilder();
    boolean ended = false;
    for (; lists instanceof Cons rest; lists = rest.cdr) {
      meter.work(1);
      if (rest.car instanceof Cons pair) {
        cars.add(pair.car);
      } else if (rest.car == EmptyList.NIL) {
        ended = true;
      } else {
        throw Fault.expected("a list", rest.car).in(who.name());
      }
    }
    return ended ? false : cars.build();
  }

  /** Returns the cdr of each of {@code lists}, which {@code %cars} has found to be pairs. */
  @Builtin("%cdrs")
  static Object cdrs(Object lists) {
    ListBuilder cdrs = new ListBuilder();
    for (; lists instanceof Cons rest; lists = rest.cdr) {
      cdrs.add(((Cons) rest.car).cdr);
    }
    return cdrs.build();
  }

  /** Returns the number of pairs in a proper or dotted list, or -1 if it is circular. */
  @Builtin("%pair-count")
  static int pairCount(Meter meter, Object list) {
    return Spine.countPairs(meter, list);
  }
}
