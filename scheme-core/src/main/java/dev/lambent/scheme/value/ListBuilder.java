package dev.lambent.scheme.value;

/** Builds a fresh list from front to back. */
public final class ListBuilder {
  private final Cons head = new Cons(false, EmptyList.NIL);
  private Cons last = head;

  public void add(Object element) {
    Cons pair = new Cons(element, EmptyList.NIL);
    last.cdr = pair;
    last = pair;
  }

  /** Adds the first {@code count} elements of a list that has them, and returns the rest of it. */
  public Object addFirst(int count, Object list) {
    for (int i = 0; i < count; i++) {
      Cons pair = (Cons) list;
      add(pair.car);
      list = pair.cdr;
    }
    return list;
  }

  public Object build() {
    return head.cdr;
  }

  /** Returns the list, with {@code tail} as the cdr of its last pair. */
  public Object build(Object tail) {
    last.cdr = tail;
    return head.cdr;
  }
}
