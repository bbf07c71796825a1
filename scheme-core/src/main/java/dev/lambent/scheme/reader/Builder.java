package dev.lambent.scheme.reader;

import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.SchemeVector;
import java.util.Arrays;

/** Makes what the parser returns from the parts that it found. This one makes plain data. */
class Builder {
  static final Builder DATA = new Builder();

  /** Returns a value that was written from offset {@code start} up to {@code end}. */
  Object atom(Object value, long start, long end) {
    return value;
  }

  /** Returns the list of {@code items}. If it is {@code dotted}, the last of them is its tail. */
  Object list(Object[] items, int from, int to, boolean dotted, long start, long end) {
    int next = to;
    Object list = dotted ? items[--next] : EmptyList.NIL;
    while (next > from) {
      Cons pair = new Cons(items[--next], list);
      Label.note(pair.car, pair, 0);
      Label.note(pair.cdr, pair, 1);
      list = pair;
    }
    return list;
  }

  Object vector(Object[] items, int from, int to, long start, long end) {
    SchemeVector vector = new SchemeVector(Arrays.copyOfRange(items, from, to));
    for (int i = 0; i < vector.items.length; i++) {
      Label.note(vector.items[i], vector, i);
    }
    return vector;
  }
}
