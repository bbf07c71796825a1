package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Pair;
import dev.lambent.scheme.error.EvaluationException;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** A pair. The fields hold Scheme values; the methods of {@link Pair} convert them for a host. */
@Noun("a pair")
public final class Cons implements Pair {
  public Object car;
  public Object cdr;

  /** Whether this is part of a library's literal. The flag fits in the padding of the object. */
  public boolean constant;

  public Cons(Object car, Object cdr) {
    this.car = car;
    this.cdr = cdr;
  }

  /** Changes the car for a script. If the pair is constant, throws a {@link Fault} instead. */
  public void setCar(Object value) {
    checkMutable();
    car = value;
  }

  /** Changes the cdr for a script. If the pair is constant, throws a {@link Fault} instead. */
  public void setCdr(Object value) {
    checkMutable();
    cdr = value;
  }

  private void checkMutable() {
    if (constant) {
      throw Fault.expected("a pair that is not a library's constant", this);
    }
  }

  /** Returns a fresh list of {@code items}. */
  public static Object list(Object... items) {
    return listFrom(items, 0);
  }

  /** Returns a fresh list of the items from index {@code start} on. */
  public static Object listFrom(Object[] items, int start) {
    Object list = EmptyList.NIL;
    for (int i = items.length - 1; i >= start; i--) {
      list = new Cons(items[i], list);
    }
    return list;
  }

  /** Returns the length of a proper list, or -1 for anything else, a circular list included. */
  public static int lengthOf(Object list) {
    int length = 0;
    Object mark = null;
    while (list instanceof Cons pair) {
      if (pair == mark) {
        return -1;
      }
      if (isMarkMoved(length)) {
        mark = pair;
      }
      length++;
      list = pair.cdr;
    }
    return list == EmptyList.NIL ? length : -1;
  }

  /**
   * Says when a walk that has passed {@code count} pairs moves its mark to the current one. The
   * gaps double, so that on a cycle the walk soon comes back to the mark (Brent's method).
   */
  public static boolean isMarkMoved(int count) {
    return (count & (count - 1)) == 0;
  }

  /** Returns the elements of {@code list}, which must be a proper list. */
  public static Object[] toArray(Meter meter, Object list) {
    return toArray(meter, list, 0);
  }

  /** The same, after {@code room} places that are left for the caller to fill. */
  public static Object[] toArray(Meter meter, Object list, int room) {
    int length = lengthOf(list);
    if (length < 0) {
      throw Fault.expected("a list", list);
    }
    meter.work(length);
    Object[] items = new Object[room + length];
    for (int i = room; i < items.length; i++) {
      items[i] = ((Cons) list).car;
      list = ((Cons) list).cdr;
    }
    return items;
  }

  @Override
  public @Nullable Object car() {
    return JavaValues.toJava(car);
  }

  @Override
  public @Nullable Object cdr() {
    return JavaValues.toJava(cdr);
  }

  @Override
  public boolean isEmpty() {
    return false;
  }

  @Override
  public Iterator<@Nullable Object> iterator() {
    if (lengthOf(this) < 0) {
      throw new EvaluationException("expected a list, got " + Printer.brief(this));
    }
    return new SchemeVector(toArray(Meter.NONE, this)).iterator();
  }

  @Override
  public String toString() {
    return Printer.write(this);
  }
}
