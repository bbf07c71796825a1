package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.EmptyList;
import org.jspecify.annotations.Nullable;

/**
 * One run of the driver loop. A fiber has a further one for each Java method that is calling back
 * into Scheme, and the Java frames between two of them cannot be saved.
 *
 * @param base the dynamic environment that it began in
 * @param suspended the heap frames of the outer activation, which count towards the memory limit
 */
record Activation(@Nullable Activation outer, Dynamic base, @Nullable Frame suspended, int level) {
  /** Shared by all evaluations, so that a later one can enter a continuation of an earlier one. */
  static final Activation OUTERMOST = new Activation(null, Dynamic.EMPTY, null, 0);

  private static final int LEAST_ROOM = 16;

  /**
   * Returns the activation of a callback. Errors leave it as Java exceptions, so it has no
   * handlers.
   */
  Activation inner(Dynamic dynamic, @Nullable Frame stack) {
    return new Activation(this, dynamic.withHandlers(EmptyList.NIL), stack, level + 1);
  }

  /**
   * Returns its share of the Java stack that outermost code may use, which outer frames may have
   * filled.
   */
  int share(int stackRoom) {
    return level == 0
        ? stackRoom
        : Math.max(LEAST_ROOM, stackRoom >> Math.min(2 * level, Integer.SIZE - 1));
  }

  @SuppressWarnings("ReferenceEquality")
  boolean isWithin(Activation other) {
    Activation step = this;
    while (step != null && step != other) {
      step = step.outer;
    }
    return step != null;
  }
}
