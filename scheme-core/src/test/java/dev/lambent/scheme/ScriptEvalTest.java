package dev.lambent.scheme;

import static dev.lambent.scheme.Outcomes.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.error.NameException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** What {@code eval} and {@code load} do in a run of a script stays in that run. */
final class ScriptEvalTest {
  @OnBothTiers
  void evalSharesTheRunAndLeavesNothing(Tier tier) {
    Interpreter scheme = Interpreter.builder().tier(tier).build();
    scheme.define("rate", 2);
    Script script =
        scheme.compile(
            """
            (define own 1)
            (eval '(set! rate (+ rate own)) (interaction-environment))
            (eval '(define total (* rate price)))
            total
            """);
    assertEquals(30L, script.eval(Map.of("price", 10)));
    assertEquals(60L, script.eval(Map.of("price", 20)));
    assertEquals(90L, script.evalAsync(Map.of("price", 30), Runnable::run).join());
    assertEquals(2L, scheme.eval("rate"));
    assertThrows(NameException.class, () -> scheme.eval("total"));
  }

  @OnBothTiers
  void evalByWayOfTheInterpreterLeavesNothing(Tier tier) {
    Interpreter scheme = Interpreter.builder().tier(tier).build();
    scheme.eval("(define rate 2) (define (run form) (eval form))");
    Script script = scheme.compile("(run '(begin (define left 1) (set! rate 3) rate)) rate");
    script.eval();
    assertEquals(2L, scheme.eval("rate"));
    assertThrows(NameException.class, () -> scheme.eval("left"));
  }

  @OnBothTiers
  void loadLeavesNothing(Tier tier, @TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("lib.scm"), "(define (triple x) (* 3 x))");
    Interpreter scheme = Interpreter.builder().tier(tier).access(Access.ALL).build();
    assertEquals(
        6L, scheme.compile("(load file) (triple 2)").eval(Map.of("file", file.toString())));
    assertThrows(NameException.class, () -> scheme.eval("triple"));
  }
}
