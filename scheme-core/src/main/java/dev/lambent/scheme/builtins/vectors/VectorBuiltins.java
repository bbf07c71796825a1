package dev.lambent.scheme.builtins.vectors;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeVector;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;

/** Vectors (R7RS 6.8). */
final class VectorBuiltins {
  private VectorBuiltins() {}

  /** Returns whether {@code object} is a vector. */
  @Builtin("vector?")
  static boolean isVector(Object object) {
    return object instanceof SchemeVector;
  }

  /** Returns a new vector of {@code length} elements, each {@code fill}, which defaults to 0. */
  @Builtin("make-vector")
  static Object makeVector(Meter meter, long length, Optional<Object> fill) {
    Object[] items = new Object[Allocation.vector(meter, length)];
    Arrays.fill(items, fill.orElse(0L));
    return new SchemeVector(items);
  }

  /** Returns a new vector of its arguments. */
  @Builtin("vector")
  static Object vector(Object... objects) {
    return new SchemeVector(objects);
  }

  /** Returns the number of elements of {@code vector}. */
  @Builtin("vector-length")
  static int length(SchemeVector vector) {
    return vector.items.length;
  }

  /** Returns the element of {@code vector} at {@code index}. */
  @Builtin("vector-ref")
  static Object ref(SchemeVector vector, int index) {
    return vector.items[Range.checkIndex(index, vector.items.length)];
  }

  /** Stores {@code object} in {@code vector} at {@code index}. */
  @Builtin("vector-set!")
  static void set(SchemeVector vector, int index, Object object) {
    vector.items[Range.checkIndex(index, vector.items.length)] = object;
  }

  /** Returns a list of the elements of {@code vector} from {@code start} up to {@code end}. */
  @Builtin("vector->list")
  static Object toList(Meter meter, SchemeVector vector, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, vector.items.length);
    Allocation.list(meter, range.size());
    Object list = EmptyList.NIL;
    for (int i = range.end() - 1; i >= range.start(); i--) {
      meter.work(1);
      list = new Cons(vector.items[i], list);
    }
    return list;
  }

  /** Returns a new vector of the elements of {@code list}. */
  @Builtin("list->vector")
  static SchemeVector fromList(Meter meter, Object list) {
    Object[] items = Cons.toArray(meter, list);
    Allocation.vector(meter, items.length);
    return new SchemeVector(items);
  }

  /** Returns a new vector of the elements of {@code list} in reverse order. */
  @Builtin("reverse-list->vector")
  static Object fromReversedList(Meter meter, Object list) {
    SchemeVector vector = fromList(meter, list);
    Collections.reverse(Arrays.asList(vector.items));
    return vector;
  }

  /** Returns a new copy of {@code vector}, or of its part from {@code start} up to {@code end}. */
  @Builtin("vector-copy")
  static SchemeVector copy(Meter meter, SchemeVector vector, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, vector.items.length);
    Allocation.vector(meter, range.size());
    return new SchemeVector(Arrays.copyOfRange(vector.items, range.start(), range.end()));
  }

  /**
   * Copies the elements of {@code from} between {@code start} and {@code end} into {@code to}, from
   * index {@code at} on. The two parts may overlap.
   */
  @Builtin("vector-copy!")
  static void copyInto(
      Meter meter, SchemeVector to, int at, SchemeVector from, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, from.items.length);
    range.checkFits(at, to.items.length);
    meter.work(range.size());
    System.arraycopy(from.items, range.start(), to.items, at, range.size());
  }

  /** Returns a new vector of the elements of all the vectors. */
  @Builtin("vector-append")
  static Object append(Meter meter, SchemeVector... vectors) {
    long length = 0;
    for (SchemeVector vector : vectors) {
      length += vector.items.length;
    }
    Object[] joined = new Object[Allocation.vector(meter, length)];
    int at = 0;
    for (SchemeVector vector : vectors) {
      System.arraycopy(vector.items, 0, joined, at, vector.items.length);
      at += vector.items.length;
    }
    return new SchemeVector(joined);
  }

  /** Stores {@code fill} in {@code vector} at each index from {@code start} up to {@code end}. */
  @Builtin("vector-fill!")
  static void fill(
      Meter meter, SchemeVector vector, Object fill, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, vector.items.length);
    meter.work(range.size());
    Arrays.fill(vector.items, range.start(), range.end(), fill);
  }
}
