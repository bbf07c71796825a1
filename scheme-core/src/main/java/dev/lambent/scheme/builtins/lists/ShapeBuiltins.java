package dev.lambent.scheme.builtins.lists;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.ListBuilder;
import dev.lambent.scheme.value.Meter;

/** The procedures of SRFI 1 that build lists, join them and tell their shapes apart. */
final class ShapeBuiltins {
  private ShapeBuiltins() {}

  /** Returns a new pair of {@code car} and {@code cdr}, which come in the other order. */
  @Builtin("xcons")
  static Object xcons(Object cdr, Object car) {
    return new Cons(car, cdr);
  }

  /** Returns a list of the arguments, with the last one as its tail. */
  @Builtin("cons*")
  static Object consStar(Object object, Object... more) {
    if (more.length == 0) {
      return object;
    }
    Object list = more[more.length - 1];
    for (int i = more.length - 2; i >= 0; i--) {
      list = new Cons(more[i], list);
    }
    return new Cons(object, list);
  }

  /** Returns a list that repeats the arguments without end. */
  @Builtin("circular-list")
  static Object circularList(Object... objects) {
    ListBuilder list = new ListBuilder();
    for (Object object : objects) {
      list.add(object);
    }
    return list.build(list.build());
  }

  /** Returns whether {@code object} is a chain of pairs that has no end. */
  @Builtin("circular-list?")
  static boolean isCircular(Meter meter, Object object) {
    return Spine.end(meter, object) instanceof Cons;
  }

  /** Returns whether {@code object} is neither a proper nor a circular list. */
  @Builtin("dotted-list?")
  static boolean isDotted(Meter meter, Object object) {
    Object end = Spine.end(meter, object);
    return end != EmptyList.NIL && !(end instanceof Cons);
  }

  /** Returns whether {@code object} is anything but a pair. */
  @Builtin("not-pair?")
  static boolean isNotPair(Object object) {
    return !(object instanceof Cons);
  }

  /** Returns whether {@code list} is empty. It must be a pair or the empty list. */
  @Builtin("null-list?")
  static boolean isNullList(Object list) {
    if (list != EmptyList.NIL && !(list instanceof Cons)) {
      throw Fault.expected("a list", 1, list);
    }
    return list == EmptyList.NIL;
  }

  /** Returns the length of {@code list}, or #f if it is circular. */
  @Builtin("length+")
  static Object lengthIfFinite(Meter meter, Object list) {
    return isCircular(meter, list) ? false : (Object) (long) Spine.length(meter, list, 1);
  }

  /** Joins the lists by changing the last pair of each, and returns the result. */
  @Builtin("append!")
  static Object appendInPlace(Meter meter, Object... lists) {
    Object result = lists.length == 0 ? EmptyList.NIL : lists[lists.length - 1];
    for (int i = lists.length - 2; i >= 0; i--) {
      int length = Spine.length(meter, lists[i], i + 1);
      if (length > 0) {
        Spine.pairAt(meter, lists[i], length - 1).setCdr(result);
        result = lists[i];
      }
    }
    return result;
  }

  /** Appends the elements of {@code lists}. */
  @Builtin("concatenate")
  static Object concatenate(Meter meter, Object lists) {
    return ListBuiltins.append(meter, appendable(meter, lists));
  }

  /** Joins the elements of {@code lists} as append! does. */
  @Builtin("concatenate!")
  static Object concatenateInPlace(Meter meter, Object lists) {
    return appendInPlace(meter, appendable(meter, lists));
  }

  /** Returns the elements of {@code list} in reverse order. The list must not be used again. */
  @Builtin("reverse!")
  static Object reverseLinear(Meter meter, Object list) {
    return Spine.reverseOnto(meter, list, EmptyList.NIL);
  }

  /** Returns the elements of {@code list} in reverse order, in front of {@code tail}. */
  @Builtin("append-reverse")
  static Object appendReverse(Meter meter, Object list, Object tail) {
    return Spine.reverseOnto(meter, list, tail);
  }

  /** Returns what append-reverse does. The {@code list} must not be used again. */
  @Builtin("append-reverse!")
  static Object appendReverseLinear(Meter meter, Object list, Object tail) {
    return Spine.reverseOnto(meter, list, tail);
  }

  /** Returns {@code alist} with a pair of {@code key} and {@code value} in front. */
  @Builtin("alist-cons")
  static Object alistCons(Object key, Object value, Object alist) {
    return new Cons(new Cons(key, value), alist);
  }

  /** Returns a copy of {@code alist} in which each association is a new pair too. */
  @Builtin("alist-copy")
  static Object alistCopy(Meter meter, Object alist) {
    Allocation.list(meter, 2L * Spine.length(meter, alist, 1));
    ListBuilder copy = new ListBuilder();
    for (Object rest = alist; rest instanceof Cons pair; rest = pair.cdr) {
      copy.add(pair.car instanceof Cons entry ? new Cons(entry.car, entry.cdr) : pair.car);
    }
    return copy.build();
  }

  /** Returns the elements of {@code lists}, of which all but the last must be lists. */
  private static Object[] appendable(Meter meter, Object lists) {
    Object[] parts = Cons.toArray(meter, lists);
    for (int i = 0; i < parts.length - 1; i++) {
      if (!ListBuiltins.isList(meter, parts[i])) {
        throw Fault.expected("a list of lists", 1, lists);
      }
    }
    return parts;
  }
}
