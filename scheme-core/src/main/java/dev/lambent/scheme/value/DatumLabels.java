package dev.lambent.scheme.value;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the parts of a value that print with a label, and numbers them as they are printed. */
final class DatumLabels {
  /** How many parts are walked as a tree, before paying for a table of those already seen. */
  private static final int SMALL = 50_000;

  private static final int NOT_YET_PRINTED = -1;

  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private int printed;

  /** A compound whose parts are being searched. */
  private static final class Visit {
    final Object compound;
    final Object @Nullable [] parts;
    final @Nullable Visit outer;
    int next;

    Visit(Object compound, @Nullable Visit outer) {
      this.compound = compound;
      this.outer = outer;
      parts = compound instanceof Cons ? null : Compound.parts(compound);
    }

    @Nullable Object nextPart() {
      int index = next++;
      if (parts != null) {
        return index < parts.length ? parts[index] : null;
      }
      return index == 0 ? ((Cons) compound).car : index == 1 ? ((Cons) compound).cdr : null;
    }
  }

  private DatumLabels() {}

  /** Returns labels that break every cycle in {@code value}, or null if it has none. */
  static @Nullable DatumLabels forCycles(Object value, Meter meter) {
    return isSmallTree(value, meter) ? null : search(value, false, Long.MAX_VALUE, meter);
  }

  /**
   * Returns labels for the cycles, or for all that is {@code shared}, among the first {@code reach}
   * parts; or null if none is needed.
   */
  static @Nullable DatumLabels search(Object value, boolean shared, long reach, Meter meter) {
    DatumLabels labels = new DatumLabels();
    // True while the parts of a compound are being searched: meeting it then closes a cycle.
    IdentityHashMap<Object, Boolean> seen = new IdentityHashMap<>();
    seen.put(value, true);
    Visit visit = new Visit(value, null);
    for (long steps = 0; visit != null && steps < reach; steps++) {
      meter.work(4);
      Object part = visit.nextPart();
      if (part == null) {
        seen.put(visit.compound, false);
        visit = visit.outer;
      } else if (Compound.is(part)) {
        Boolean inside = seen.get(part);
        if (inside == null) {
          seen.put(part, true);
          visit = new Visit(part, visit);
        } else if (inside || shared) {
          labels.numbers.put(part, NOT_YET_PRINTED);
        }
      }
    }
    return labels.numbers.isEmpty() ? null : labels;
  }

  private static boolean isSmallTree(Object value, Meter meter) {
    ArrayDeque<Object> waiting = new ArrayDeque<>();
    waiting.push(value);
    long count = 0;
    while (!waiting.isEmpty() && count < SMALL) {
      Object next = waiting.pop();
      for (; next instanceof Cons pair && count < SMALL; next = pair.cdr) {
        count++;
        if (Compound.is(pair.car)) {
          waiting.push(pair.car);
        }
      }
      if (count < SMALL && Compound.is(next)) {
        Object[] parts = Compound.parts(next);
        count += parts.length;
        for (int i = 0; i < parts.length && count < SMALL; i++) {
          if (Compound.is(parts[i])) {
            waiting.push(parts[i]);
          }
        }
      }
    }
    meter.work(count);
    return count < SMALL;
  }

  boolean has(Object compound) {
    return numbers.containsKey(compound);
  }

  /** Returns {@code #n=} the first time that a labelled compound is printed, then {@code #n#}. */
  String mark(Object compound) {
    int number = numbers.getOrDefault(compound, NOT_YET_PRINTED);
    if (number != NOT_YET_PRINTED) {
      return "#" + number + "#";
    }
    numbers.put(compound, printed);
    return "#" + printed++ + "=";
  }
}
