package dev.lambent.scheme.value;

/**
 * Hashes pairs and vectors by their contents. It sees the data as a tree, which a cycle makes
 * endless, and stops at a fixed depth and a fixed number of elements. Data that are {@code equal?}
 * unfold to the same tree, however they share their parts, and so they hash alike.
 */
final class StructureHash {
  /** An odd multiplier that spreads nearby integers evenly: 2^32 over the golden ratio. */
  static final int SCRAMBLE = 0x9E3779B9;

  private static final int MAX_DEPTH = 32;
  private static final int MAX_ELEMENTS = 4096;

  private final Meter meter;
  private int fuel = MAX_ELEMENTS;

  private StructureHash(Meter meter) {
    this.meter = meter;
  }

  static int of(Meter meter, Object value) {
    StructureHash run = new StructureHash(meter);
    int hash = run.hash(value, 0);
    meter.work(MAX_ELEMENTS - run.fuel);
    return hash;
  }

  private int hash(Object value, int depth) {
    if (!Equality.isCompound(value)) {
      return Equality.atomHash(meter, value);
    } else if (depth == MAX_DEPTH) {
      return 0;
    } else if (value instanceof SchemeVector vector) {
      int hash = vector.items.length;
      for (int i = 0; i < vector.items.length && fuel > 0; i++) {
        hash = add(hash, vector.items[i], depth);
      }
      return hash;
    }
    int hash = 1;
    while (value instanceof Cons pair && fuel > 0) {
      hash = add(hash, pair.car, depth);
      value = pair.cdr;
    }
    return value == EmptyList.NIL || fuel <= 0 ? hash : ~add(hash, value, depth);
  }

  private int add(int hash, Object element, int depth) {
    fuel--;
    return Integer.rotateLeft(hash * SCRAMBLE, 15) + hash(element, depth + 1);
  }
}
