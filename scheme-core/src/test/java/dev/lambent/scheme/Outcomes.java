package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.value.Fault;
import java.io.IOException;
import org.junit.jupiter.api.function.Executable;

/** Assertions on what an evaluation ends in. */
final class Outcomes {
  private Outcomes() {}

  static void assertWrites(String expected, Interpreter scheme, String source) {
    assertEquals(expected, Data.write(scheme.eval(source)), source);
  }

  static void assertFails(String reason, Interpreter scheme, String source) {
    assertFails(reason, () -> scheme.eval(source));
  }

  static void assertFails(String reason, Executable evaluation) {
    assertEquals(reason, assertThrows(EvaluationException.class, evaluation).reason());
  }

  /** Asserts that an error is a complaint to the script's author, and not a bug that leaked out. */
  static void assertClean(SchemeException error) {
    String report = error.getMessage();
    for (Throwable cause = error.getCause(); cause != null; cause = cause.getCause()) {
      if (!(cause instanceof SchemeException
          || cause instanceof Fault
          || cause instanceof IOException)) {
        throw new AssertionError(report, cause);
      }
    }
    if (error instanceof LimitException
        && error.reason().matches("the Java (stack|heap) is full")) {
      throw new AssertionError(report, error);
    }
  }

  static void assertDenied(Interpreter scheme, String... sources) {
    for (String source : sources) {
      String reason =
          assertThrows(SchemeException.class, () -> scheme.eval(source), source).reason();
      assertTrue(
          reason.contains("access denied: ") && reason.contains("the host can allow"),
          source + ": " + reason);
    }
  }
}
