package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What the tests of the {@code javax.script} engine, which is a workspace, cannot reach. */
final class WorkspaceTest {
  private final Map<String, Object> variables = new HashMap<>();

  private Workspace in(Interpreter interpreter) {
    return new Workspace(interpreter) {
      @Override
      protected Map<String, Object> variables() {
        return variables;
      }
    };
  }

  @OnBothTiers
  void theInterpretersGlobalsShowThroughAndStayAsTheyAre(Tier tier) {
    Interpreter scheme = Interpreter.builder().tier(tier).build();
    scheme.define("rate", 2);
    in(scheme).eval(Source.of("(define (scale x) (* x rate))"));
    assertEquals(6L, in(scheme).eval(Source.of("(scale 3)")));
    scheme.define("rate", 3);
    assertEquals(9L, in(scheme).eval(Source.of("(scale 3)")));
    assertEquals(12L, in(scheme).eval(Source.of("(set! rate 4) (scale 3)")));
    assertEquals(3L, scheme.eval("rate"));
  }

  @Test
  void aScriptGetsTheBuiltinsOfTheWorkspaceThatRunsIt() {
    Script script = Interpreter.builder().builtin("who", 0, args -> "one").build().compile("(who)");
    Interpreter other = Interpreter.builder().builtin("who", 0, args -> "two").build();
    assertEquals("two", in(other).eval(script));
    assertEquals("one", script.eval());
  }
}
