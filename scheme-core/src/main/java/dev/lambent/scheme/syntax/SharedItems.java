package dev.lambent.scheme.syntax;

import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Meter;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * A few items of its own, followed by the end of another list. A recursive macro takes some items
 * off a list and puts some in front, and with this pays for those alone. Views never nest, so any
 * item is reached in constant time.
 */
final class SharedItems extends AbstractList<Syntax> implements RandomAccess {
  private static final Syntax[] NONE = {};

  private final Syntax[] front;
  private final int frontStart;
  private final List<Syntax> back;
  private final int backStart;

  private SharedItems(Syntax[] front, int frontStart, List<Syntax> back, int backStart) {
    this.front = front;
    this.frontStart = frontStart;
    this.back = back;
    this.backStart = backStart;
  }

  static List<Syntax> drop(List<Syntax> items, int count) {
    if (!(items instanceof SharedItems shared)) {
      return new SharedItems(NONE, 0, items, count);
    }
    int own = shared.ownCount();
    return count < own
        ? new SharedItems(shared.front, shared.frontStart + count, shared.back, shared.backStart)
        : new SharedItems(NONE, 0, shared.back, shared.backStart + count - own);
  }

  static List<Syntax> join(List<Syntax> first, List<Syntax> rest, Meter meter) {
    SharedItems shared =
        rest instanceof SharedItems view ? view : new SharedItems(NONE, 0, rest, 0);
    int start = shared.frontStart - first.size();
    if (start >= 0 && shared.claim(first, start)) {
      return new SharedItems(shared.front, start, shared.back, shared.backStart);
    }
    // A list that has only ever grown is likely to grow again.
    int room =
        shared.frontStart == 0 || shared.front[shared.frontStart - 1] == null
            ? shared.ownCount()
            : 0;
    int length = room + first.size() + shared.ownCount();
    meter.allocate((long) Allocation.REFERENCE_BYTES * length);
    Syntax[] front = new Syntax[length];
    System.arraycopy(first.toArray(NONE), 0, front, room, first.size());
    System.arraycopy(
        shared.front, shared.frontStart, front, room + first.size(), shared.ownCount());
    return new SharedItems(front, room, shared.back, shared.backStart);
  }

  /** Puts {@code first} in the room before this view, unless another view has taken that. */
  private boolean claim(List<Syntax> first, int start) {
    synchronized (front) {
      if (front[frontStart - 1] != null) {
        return false;
      }
      System.arraycopy(first.toArray(NONE), 0, front, start, first.size());
      return true;
    }
  }

  private int ownCount() {
    return front.length - frontStart;
  }

  @Override
  public Syntax get(int index) {
    int own = ownCount();
    return index < own ? front[frontStart + index] : back.get(backStart + index - own);
  }

  @Override
  public int size() {
    return ownCount() + back.size() - backStart;
  }
}
