package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.SchemeException;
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
