package dev.lambent.scheme.value;

/**
 * Where long or large operations report to, so that limits hold inside them. Both methods throw a
 * {@code LimitException} when the evaluation must stop.
 */
public interface Meter {
  /** For work that a host asked for directly, outside any evaluation. */
  Meter NONE =
      new Meter() {
        @Override
        public void work(long units) {}

        @Override
        public void allocate(long bytes) {}
      };

  /**
   * Reports work, at about one unit for each list element, character or machine word. It is cheap:
   * call it once after a bounded loop, or on every turn of one that may not end.
   */
  void work(long units);

  /** Asks before allocating an amount that the script chose. It counts as work too. */
  void allocate(long bytes);
}
