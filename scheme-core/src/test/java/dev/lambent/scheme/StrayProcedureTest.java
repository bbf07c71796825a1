package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.data.Pair;
import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.error.LimitException;
import org.junit.jupiter.api.Test;

/** A procedure that a host takes out of a pair does not run without limits. */
final class StrayProcedureTest {
  private static Procedure first(Object pair) {
    return (Procedure) ((Pair) pair).car();
  }

  @Test
  void continuationHasTheLimitsOfItsInterpreter() {
    Interpreter scheme =
        Interpreter.builder().limits(Limits.defaults().withMaxSteps(10_000)).build();
    Procedure again =
        first(
            scheme.eval(
                """
                (let ((k (call/cc values)))
                  (if (procedure? k) (list k) (do ((i 0 (+ i 1))) ((= i k) i))))
                """));
    assertEquals(5L, again.call(5));
    assertThrows(LimitException.class, () -> again.call(1_000_000));
  }

  @Test
  void standardProcedureHasFixedLimits() {
    Procedure makeVector = first(Interpreter.create().eval("(list make-vector)"));
    assertEquals("#(0 0)", Data.write(makeVector.call(2, 0)));
    assertThrows(LimitException.class, () -> makeVector.call(30_000_000, 0));
  }
}
