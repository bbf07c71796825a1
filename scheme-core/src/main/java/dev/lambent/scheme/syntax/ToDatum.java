package dev.lambent.scheme.syntax;

import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeVector;
import java.util.ArrayDeque;

/** Turns syntax into plain data, as {@code quote} does, without recursion. */
public class ToDatum {

  private final Meter meter;
  private final boolean constant;

  /** The lists and vectors whose elements are still syntax. */
  private final ArrayDeque<Object> unfinished = new ArrayDeque<>();

  protected ToDatum(Meter meter) {
    this(meter, false);
  }

  private ToDatum(Meter meter, boolean constant) {
    this.meter = meter;
    this.constant = constant;
  }

  public static Object convert(Syntax syntax, Meter meter) {
    return convert(syntax, meter, false);
  }

  /** Converts, and with {@code constant} makes pairs that no script can change. */
  public static Object convert(Syntax syntax, Meter meter, boolean constant) {
    return syntax instanceof Identifier name
        ? name.symbol
        : new ToDatum(meter, constant).convert(syntax);
  }

  public final Object convert(Syntax syntax) {
    Object datum = start(syntax);
    while (!unfinished.isEmpty()) {
      finish(unfinished.pop());
    }
    return datum;
  }

  /**
   * Returns the datum for a part. If that is a list or vector, its elements are converted later.
   */
  protected Object start(Syntax syntax) {
    if (syntax instanceof Identifier identifier) {
      return identifier.symbol;
    } else if (syntax instanceof ListSyntax list) {
      return list.datum != null ? list.datum : startList(list);
    } else if (syntax instanceof VectorSyntax vector) {
      return vector.datum != null ? vector.datum : startVector(vector);
    }
    return ((Literal) syntax).value;
  }

  private Object startList(ListSyntax list) {
    Allocation.list(meter, list.items.size());
    Object pairs = list.tail == null ? EmptyList.NIL : list.tail;
    for (int i = list.items.size() - 1; i >= 0; i--) {
      Cons pair = new Cons(list.items.get(i), pairs);
      pair.constant = constant;
      pairs = pair;
    }
    unfinished.push(pairs);
    return pairs;
  }

  private Object startVector(VectorSyntax syntax) {
    Allocation.list(meter, syntax.items.size() + 2L);
    SchemeVector vector = new SchemeVector(syntax.items.toArray(new Object[0]));
    unfinished.push(vector);
    return vector;
  }

  private void finish(Object container) {
    if (container instanceof SchemeVector vector) {
      for (int i = 0; i < vector.items.length; i++) {
        vector.items[i] = start((Syntax) vector.items[i]);
      }
    }
    while (container instanceof Cons pair) {
      pair.car = start((Syntax) pair.car);
      container = pair.cdr;
      if (container instanceof Syntax tail) {
        pair.cdr = start(tail);
      }
    }
  }
}
