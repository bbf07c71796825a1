package dev.lambent.scheme.reader;

import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.SchemeVector;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code #n=} names. Until its datum is whole, the label itself stands in for each {@code
 * #n#}, and notes the places where it was stored, so that closing a cycle needs no search.
 */
final class Label {
  private final List<Hole> holes = new ArrayList<>();
  private @Nullable Object datum;

  private record Hole(Object container, int index) {}

  /** Returns what a reference stands for: the datum, or a label whose datum is not yet whole. */
  Object referent() {
    // In #0=(#1=#0#), one label names what another does.
    while (datum instanceof Label outer && outer.datum != null) {
      datum = outer.datum;
    }
    return datum == null ? this : datum;
  }

  /** Notes {@code item}, if it is a label, as part {@code index} of a pair or a vector. */
  static void note(Object item, Object container, int index) {
    if (item instanceof Label label) {
      label.holes.add(new Hole(container, index));
    }
  }

  /** Gives the label its datum, and puts that wherever the label stood in. */
  void define(Object whole) {
    datum = whole;
    for (Hole hole : holes) {
      note(whole, hole.container, hole.index);
      if (hole.container instanceof SchemeVector vector) {
        vector.items[hole.index] = whole;
      } else if (hole.index == 0) {
        ((Cons) hole.container).car = whole;
      } else {
        ((Cons) hole.container).cdr = whole;
      }
    }
  }
}
