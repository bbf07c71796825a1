package dev.lambent.scheme.value;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code equal?} on pairs or vectors.
 *
 * <p>A plain walk is fast, but does not end on cycles and takes exponential time on shared data. A
 * careful walk unites each two nodes that it compares in a union-find structure, and skips two that
 * are already united: that is near-linear on anything, but slow. So the two alternate, as in Adams
 * and Dybvig's "Efficient Nondestructive Equality Checking for Trees and Graphs". A stretch of
 * plain walking is earned only by a run of unions, and there are fewer unions than nodes.
 *
 * <p>The walk recurses to a fixed depth, and leaves what lies deeper on a stack for later.
 */
@SuppressWarnings("ReferenceEquality")
final class StructureComparison {
  private static final int MAX_DEPTH = 32;
  private static final int PLAIN_STRETCH = 2000;
  private static final int UNIONS_PER_STRETCH = 16;
  private static final int BYTES_PER_UNION = 96;

  private final Meter meter;

  /** How many more elements may be compared plainly. */
  private int fuel = PLAIN_STRETCH;

  private int unionsInARow;
  private @Nullable IdentityHashMap<Object, Group> groups;
  private @Nullable ArrayDeque<Object> postponed;

  private StructureComparison(Meter meter) {
    this.meter = meter;
  }

  static boolean equal(Meter meter, Object a, Object b) {
    return new StructureComparison(meter).run(a, b);
  }

  private boolean run(Object a, Object b) {
    boolean equal = walk(a, b, 0);
    while (equal && postponed != null && !postponed.isEmpty()) {
      equal = walk(postponed.pop(), postponed.pop(), 0);
    }
    meter.work(PLAIN_STRETCH - fuel);
    return equal;
  }

  private boolean walk(Object a, Object b, int depth) {
    while (a instanceof Cons x && b instanceof Cons y) {
      if (x == y || isSettled(x, y, 1)) {
        return true;
      } else if (!element(x.car, y.car, depth)) {
        return false;
      }
      a = x.cdr;
      b = y.cdr;
    }
    if (a == b) {
      return true;
    } else if (a instanceof SchemeVector x) {
      return b instanceof SchemeVector y && vectors(x.items, y.items, depth);
    }
    return !(a instanceof Cons) && Equality.equalAtoms(meter, a, b);
  }

  private boolean vectors(Object[] a, Object[] b, int depth) {
    if (a.length != b.length) {
      return false;
    } else if (isSettled(a, b, a.length)) {
      return true;
    }
    for (int i = 0; i < a.length; i++) {
      if (!element(a[i], b[i], depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean element(Object a, Object b, int depth) {
    if (a == b) {
      return true;
    } else if (!Equality.isCompound(a)) {
      return Equality.equalAtoms(meter, a, b);
    } else if (depth < MAX_DEPTH) {
      return walk(a, b, depth + 1);
    }
    if (postponed == null) {
      postponed = new ArrayDeque<>();
    }
    postponed.push(b);
    postponed.push(a);
    return true;
  }

  /** Returns whether two nodes, of {@code size} elements each, need not be looked into. */
  private boolean isSettled(Object a, Object b, int size) {
    if (size <= fuel) {
      fuel -= size;
      return false;
    }
    return !unite(a, b, size);
  }

  /** Puts two nodes in one group, and returns false if they already were. */
  private boolean unite(Object a, Object b, int size) {
    Group first = groupOf(a);
    Group second = groupOf(b);
    if (first == second) {
      unionsInARow = 0;
      meter.work(1);
      return false;
    }
    first.merge(second);
    meter.allocate(BYTES_PER_UNION);
    meter.work(size);
    if (++unionsInARow == UNIONS_PER_STRETCH) {
      unionsInARow = 0;
      meter.work(PLAIN_STRETCH - fuel);
      fuel = PLAIN_STRETCH;
    }
    return true;
  }

  private Group groupOf(Object node) {
    if (groups == null) {
      groups = new IdentityHashMap<>();
    }
    Group group = groups.get(node);
    if (group == null) {
      group = new Group();
      groups.put(node, group);
    }
    return group.root();
  }

  /** A set of nodes that are equal, unless the comparison fails somewhere. */
  private static final class Group {
    private Group parent = this;
    private int size = 1;

    Group root() {
      Group group = this;
      while (group.parent != group) {
        group.parent = group.parent.parent;
        group = group.parent;
      }
      return group;
    }

    void merge(Group other) {
      Group larger = size >= other.size ? this : other;
      Group smaller = larger == this ? other : this;
      smaller.parent = larger;
      larger.size += smaller.size;
    }
  }
}
