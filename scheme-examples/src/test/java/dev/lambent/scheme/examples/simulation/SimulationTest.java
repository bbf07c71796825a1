package dev.lambent.scheme.examples.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Source;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SimulationTest {
  @Test
  void anEndlessLoopGetsItsSliceAndDelaysNoOther() {
    try (Interpreter scheme = Interpreter.create()) {
      Simulation simulation =
          new Simulation(
              List.of(
                  scheme.compile(Source.of("idle", "(let loop () (loop))")),
                  scheme.compile(Source.of("busy", "(let loop () (await (.graze self)) (loop))"))),
              20);
      for (int tick = 0; tick < 5; tick++) {
        simulation.tick();
      }
      assertEquals(20, simulation.flock("idle").size());
      for (Sheep sheep : simulation.flock("idle")) {
        assertEquals(5 * Simulation.STEPS_PER_TICK, sheep.stepsTaken());
      }
      assertTrue(simulation.flock("busy").stream().mapToInt(Sheep::eaten).sum() > 0);
    }
  }

  @Test
  void theSamplesGiveTheSameResultInEachRun() throws IOException {
    List<String> report = runSamples();
    assertLinesMatch(
        List.of(
            "dreamer.scm: 1000 sheep ate 0 in 10000000 steps",
            "planner.scm: 1000 sheep ate [1-9]\\d+ in \\d+ steps",
            "wanderer.scm: 1000 sheep ate [1-9]\\d+ in \\d+ steps"),
        report);
    assertEquals(report, runSamples());
  }

  private static List<String> runSamples() throws IOException {
    StringWriter out = new StringWriter();
    Simulation.run(Path.of("samples/sheep"), new PrintWriter(out));
    return out.toString().lines().toList();
  }
}
