package dev.lambent.scheme.compiler;

import org.jspecify.annotations.Nullable;

/**
 * What is known or guessed about the arguments of a call.
 *
 * @param reps the unboxed form that each is expected to fit, or {@code OBJECT}
 * @param constants the value of each that is constant
 * @param resultKinds the kinds that the call has returned
 * @param observed whether {@code reps} rests on evidence, and is no mere default
 */
@SuppressWarnings("ArrayRecordComponent")
record CallFacts(Rep[] reps, @Nullable Object[] constants, int resultKinds, boolean observed) {
  int count() {
    return reps.length;
  }

  boolean all(Rep rep) {
    for (Rep each : reps) {
      if (each != rep) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether every result so far would have fitted {@code rep}. */
  boolean hasGivenOnly(Rep rep) {
    return (resultKinds & ~rep.kind) == 0;
  }
}
