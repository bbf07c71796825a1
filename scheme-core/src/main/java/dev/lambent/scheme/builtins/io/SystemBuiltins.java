package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.error.ExitException;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Raising;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.SchemeString;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The process and its clocks (R7RS 6.14). */
final class SystemBuiltins {
  private static final long JIFFIES_PER_SECOND = 1_000_000;
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final long FIRST_JIFFY_NANOS = System.nanoTime();

  private SystemBuiltins() {}

  /** Returns the name of the script and its arguments, as a list of strings. */
  @Builtin("command-line")
  static Object commandLine(Fiber fiber) {
    List<String> words = fiber.commandLine;
    Object list = EmptyList.NIL;
    for (int i = words.size() - 1; i >= 0; i--) {
      list = new Cons(SchemeString.of(words.get(i)), list);
    }
    return list;
  }

  /**
   * Runs the outstanding {@code dynamic-wind} after thunks and ends the evaluation, never the JVM.
   * The status is an integer, 0 if it is {@code #t} or left out, and 1 for anything else.
   */
  @Builtin("exit")
  @SuppressWarnings("DoNotCallSuggester")
  static Object exit(Optional<Object> status) {
    throw new ExitException(exitStatus(status));
  }

  /** Ends the evaluation as {@code exit} does, but runs no after thunk. */
  @Builtin("emergency-exit")
  @SuppressWarnings("unused")
  static @Nullable Object emergencyExit(Fiber fiber, int depth, Optional<Object> status) {
    return Raising.exitAtOnce(fiber, exitStatus(status));
  }

  private static int exitStatus(Optional<Object> given) {
    Object status = given.orElse(true);
    if (status instanceof Long number && number == number.intValue()) {
      return number.intValue();
    }
    return status instanceof Boolean success && success ? 0 : 1;
  }

  /** Returns the value of the environment variable {@code name}, or {@code #f}. */
  @Builtin("get-environment-variable")
  static Object environmentVariable(Fiber fiber, String name) {
    fiber.context.permissions.checkEnvironment();
    String value = name.indexOf(0) >= 0 ? null : System.getenv(name);
    return value == null ? false : SchemeString.of(value);
  }

  /** Returns the environment as an association list of strings, sorted by name. */
  @Builtin("get-environment-variables")
  static Object environmentVariables(Fiber fiber) {
    fiber.context.permissions.checkEnvironment();
    Object list = EmptyList.NIL;
    for (Map.Entry<String, String> entry :
        new TreeMap<>(System.getenv()).descendingMap().entrySet()) {
      list =
          new Cons(
              new Cons(SchemeString.of(entry.getKey()), SchemeString.of(entry.getValue())), list);
    }
    return list;
  }

  /** Returns the seconds since the start of 1970 in UTC, not counting leap seconds. */
  @Builtin("current-second")
  static double currentSecond() {
    Instant now = Instant.now();
    return (double) now.getEpochSecond() + (double) now.getNano() / NANOS_PER_SECOND;
  }

  /** Returns the microseconds since an arbitrary moment, on a clock that never goes back. */
  @Builtin("current-jiffy")
  static long currentJiffy() {
    return (System.nanoTime() - FIRST_JIFFY_NANOS) / (NANOS_PER_SECOND / JIFFIES_PER_SECOND);
  }

  /** Returns 1000000. */
  @Builtin("jiffies-per-second")
  static long jiffiesPerSecond() {
    return JIFFIES_PER_SECOND;
  }
}
