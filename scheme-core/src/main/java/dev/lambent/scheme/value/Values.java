package dev.lambent.scheme.value;

/** The result of {@code values} with any number of values but one. */
public final class Values {
  public final Object[] items;

  private Values(Object[] items) {
    this.items = items;
  }

  /** Returns {@code items} as one result, without copying. */
  public static Object of(Object... items) {
    return items.length == 1 ? items[0] : new Values(items);
  }

  /** Returns how many values a result stands for. */
  public static int count(Object result) {
    return result instanceof Values values ? values.items.length : 1;
  }

  /** Returns one of the values that a result stands for. */
  public static Object get(Object result, int index) {
    return result instanceof Values values ? values.items[index] : result;
  }

  /** Returns the values that a result stands for. The caller must not change the array. */
  public static Object[] spread(Object result) {
    return result instanceof Values values ? values.items : new Object[] {result};
  }

  @Override
  public String toString() {
    return Printer.write(this);
  }
}
