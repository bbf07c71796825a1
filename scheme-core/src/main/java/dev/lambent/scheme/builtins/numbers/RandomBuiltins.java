package dev.lambent.scheme.builtins.numbers;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.number.Operands;
import dev.lambent.scheme.number.RandomSource;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;

/** Sources of random bits (SRFI 27). The procedures that make procedures are in {@code 27.scm}. */
final class RandomBuiltins {
  /**
   * The value of {@code default-random-source}. All interpreters share that binding, so this source
   * is never drawn from: it stands for the one that the running interpreter keeps.
   */
  private static final RandomSource DEFAULT = new RandomSource();

  private static final Symbol STATE_TAG = Symbol.of("xoshiro256");

  private RandomBuiltins() {}

  @Builtin("%default-random-source")
  static Object defaultSource() {
    return DEFAULT;
  }

  private static RandomSource resolve(Fiber fiber, RandomSource source) {
    if (source != DEFAULT) {
      return source;
    }
    Map<Object, Object> kept = fiber.context.libraryState();
    if (kept.get(DEFAULT) instanceof RandomSource own) {
      return own;
    }
    RandomSource fresh = new RandomSource();
    fresh.randomize();
    return kept.putIfAbsent(DEFAULT, fresh) instanceof RandomSource earlier ? earlier : fresh;
  }

  /** Returns a random exact integer from 0 to {@code n} - 1, from the default source. */
  @Builtin("random-integer")
  static Object randomInteger(Fiber fiber, Object n) {
    return nextInteger(fiber, DEFAULT, n);
  }

  /** Returns a random inexact number strictly between 0 and 1, from the default source. */
  @Builtin("random-real")
  static double randomReal(Fiber fiber) {
    return nextReal(fiber, DEFAULT);
  }

  @Builtin("%random-integer")
  static Object nextInteger(Fiber fiber, RandomSource source, Object n) {
    if (n instanceof Long bound && bound > 0) {
      return resolve(fiber, source).nextBelow(bound);
    } else if (n instanceof BigInteger bound && bound.signum() > 0) {
      return Numbers.integer(resolve(fiber, source).nextBelow(bound, fiber));
    }
    throw Fault.expected("a positive exact integer", 1, n).in("random-integer");
  }

  @Builtin("%random-real")
  static double nextReal(Fiber fiber, RandomSource source) {
    return resolve(fiber, source).nextReal();
  }

  /** Returns a new random source. Each gives the same stream until its state is changed. */
  @Builtin("make-random-source")
  static Object makeSource() {
    return new RandomSource();
  }

  /** Returns whether {@code object} is a random source. */
  @Builtin("random-source?")
  static boolean isSource(Object object) {
    return object instanceof RandomSource;
  }

  /** Returns the state of {@code source}, as a list that can be written and read back. */
  @Builtin("random-source-state-ref")
  static Object state(Fiber fiber, RandomSource source) {
    long[] words = resolve(fiber, source).state();
    return Cons.list(STATE_TAG, words[0], words[1], words[2], words[3]);
  }

  /** Gives {@code source} a state that {@code random-source-state-ref} returned. */
  @Builtin("random-source-state-set!")
  static void setState(Fiber fiber, RandomSource source, Object state) {
    long[] words = new long[RandomSource.STATE_SIZE];
    if (Cons.lengthOf(state) != words.length + 1 || !STATE_TAG.equals(((Cons) state).car)) {
      throw notState(state);
    }
    Object[] items = Cons.toArray(fiber, state);
    for (int i = 0; i < words.length; i++) {
      if (!(items[i + 1] instanceof Long word)) {
        throw notState(state);
      }
      words[i] = word;
    }
    if (Arrays.equals(words, new long[words.length])) {
      throw notState(state);
    }
    resolve(fiber, source).restore(words);
  }

  private static Fault notState(Object actual) {
    return Fault.expected("the state of a random source", 2, actual);
  }

  /** Gives {@code source} a state that differs from run to run. */
  @Builtin("random-source-randomize!")
  static void randomize(Fiber fiber, RandomSource source) {
    resolve(fiber, source).randomize();
  }

  /** Starts the stream that belongs to the non-negative integers {@code i} and {@code j}. */
  @Builtin("random-source-pseudo-randomize!")
  static void pseudoRandomize(Fiber fiber, RandomSource source, Object i, Object j) {
    resolve(fiber, source)
        .seed(Operands.natural(i, 2, fiber), Operands.natural(j, 3, fiber), fiber);
  }
}
