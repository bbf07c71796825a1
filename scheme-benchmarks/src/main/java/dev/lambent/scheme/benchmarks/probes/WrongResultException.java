package dev.lambent.scheme.benchmarks.probes;

import org.jspecify.annotations.Nullable;

/** Ends a probe whose script gave the wrong value, so that its time does not count. */
public final class WrongResultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private WrongResultException(Object expected, @Nullable Object actual) {
    super("expected " + expected + ", got " + actual);
  }

  /** Checks a truth value by its text, since LuaJ gives one of its own class. */
  static void check(boolean expected, @Nullable Object actual) {
    if (!String.valueOf(expected).equals(String.valueOf(actual))) {
      throw new WrongResultException(expected, actual);
    }
  }

  static void check(long expected, @Nullable Object actual) {
    if (!(actual instanceof Long number && number == expected)) {
      throw new WrongResultException(expected, actual);
    }
  }
}
