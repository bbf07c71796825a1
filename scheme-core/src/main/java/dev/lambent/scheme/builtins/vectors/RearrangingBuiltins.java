package dev.lambent.scheme.builtins.vectors;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.runtime.Coercions;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeVector;
import java.util.Arrays;
import java.util.Collections;
import java.util.OptionalInt;

/** The procedures of SRFI 133 that move elements about and call no procedure. */
final class RearrangingBuiltins {
  private RearrangingBuiltins() {}

  /** Returns whether {@code vector} has no elements. */
  @Builtin("vector-empty?")
  static boolean isEmpty(SchemeVector vector) {
    return vector.items.length == 0;
  }

  /** Exchanges the elements of {@code vector} at the indices {@code i} and {@code j}. */
  @Builtin("vector-swap!")
  static void swap(SchemeVector vector, int i, int j) {
    Object[] items = vector.items;
    Object first = items[Range.checkIndex(i, items.length)];
    items[i] = items[Range.checkIndex(j, items.length)];
    items[j] = first;
  }

  /** Reverses the elements of {@code vector} from {@code start} up to {@code end}, in place. */
  @Builtin("vector-reverse!")
  static void reverse(Meter meter, SchemeVector vector, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, vector.items.length);
    meter.work(range.size());
    Collections.reverse(Arrays.asList(vector.items).subList(range.start(), range.end()));
  }

  /**
   * Returns a new vector of the elements from {@code start} up to {@code end}, in reverse order.
   */
  @Builtin("vector-reverse-copy")
  static SchemeVector reverseCopy(
      Meter meter, SchemeVector vector, OptionalInt start, OptionalInt end) {
    SchemeVector copy = VectorBuiltins.copy(meter, vector, start, end);
    Collections.reverse(Arrays.asList(copy.items));
    return copy;
  }

  /** Copies as vector-copy! does, but puts the elements in reverse order. */
  @Builtin("vector-reverse-copy!")
  static void reverseCopyInto(
      Meter meter, SchemeVector to, int at, SchemeVector from, OptionalInt start, OptionalInt end) {
    SchemeVector reversed = reverseCopy(meter, from, start, end);
    VectorBuiltins.copyInto(meter, to, at, reversed, OptionalInt.empty(), OptionalInt.empty());
  }

  /** Returns a list of the elements from {@code start} up to {@code end}, in reverse order. */
  @Builtin("reverse-vector->list")
  static Object toReversedList(
      Meter meter, SchemeVector vector, OptionalInt start, OptionalInt end) {
    Object[] items = reverseCopy(meter, vector, start, end).items;
    Allocation.list(meter, items.length);
    return Cons.list(items);
  }

  /** Returns a new vector of the elements of each vector in the list {@code vectors}. */
  @Builtin("vector-concatenate")
  static Object concatenate(Meter meter, Object vectors) {
    Object[] items = Cons.toArray(meter, vectors);
    SchemeVector[] parts = new SchemeVector[items.length];
    for (int i = 0; i < items.length; i++) {
      if (!(items[i] instanceof SchemeVector vector)) {
        throw Fault.expected("a list of vectors", 1, vectors);
      }
      parts[i] = vector;
    }
    return VectorBuiltins.append(meter, parts);
  }

  /** Appends parts of vectors. The arguments come in threes: a vector, a start and an end. */
  @Builtin("vector-append-subvectors")
  static Object appendParts(Meter meter, Object... arguments) {
    if (arguments.length % 3 != 0) {
      throw Fault.of("expected a vector, a start and an end for each part");
    }
    SchemeVector[] parts = new SchemeVector[arguments.length / 3];
    for (int i = 0; i < arguments.length; i += 3) {
      if (!(arguments[i] instanceof SchemeVector vector)) {
        throw Fault.expected("a vector", i + 1, arguments[i]);
      }
      OptionalInt start = OptionalInt.of(Coercions.toInt(arguments[i + 1], i + 2));
      OptionalInt end = OptionalInt.of(Coercions.toInt(arguments[i + 2], i + 3));
      parts[i / 3] = VectorBuiltins.copy(meter, vector, start, end);
    }
    return VectorBuiltins.append(meter, parts);
  }
}
