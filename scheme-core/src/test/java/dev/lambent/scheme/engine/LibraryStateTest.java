package dev.lambent.scheme.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lambent.scheme.source.SourceText;
import org.junit.jupiter.api.Test;

/** The standard libraries are shared, but what they remember belongs to one interpreter. */
final class LibraryStateTest {
  private final Engine first = new Engine();
  private final Engine second = new Engine();

  @Test
  void eachHasItsOwnDefaultRandomSource() {
    String seed = "(import (srfi 27)) (random-source-pseudo-randomize! default-random-source 1 2)";
    eval(first, seed);
    eval(second, seed);
    String draw = "(random-integer (expt 2 100))";
    assertEquals(eval(first, draw), eval(second, draw));
  }

  @Test
  void eachHasItsOwnTestRunner() {
    eval(first, "(import (srfi 64)) (test-runner-current (test-runner-null))");
    String hasRunner = "(import (srfi 64)) (test-runner? (test-runner-current))";
    assertEquals(true, eval(first, hasRunner));
    assertEquals(false, eval(second, hasRunner));
  }

  private static Object eval(Engine engine, String code) {
    return engine.eval(new SourceText("test", code, null));
  }
}
