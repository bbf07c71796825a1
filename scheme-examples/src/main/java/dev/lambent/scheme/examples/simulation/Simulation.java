package dev.lambent.scheme.examples.simulation;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Script;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.examples.ScriptFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Flocks of sheep on one meadow. Each script is compiled once, and each sheep is a paused run of
 * it. A script that thinks for long, or for ever, loses its own turns and delays no other.
 */
public final class Simulation {
  static final int STEPS_PER_TICK = 100;
  private static final int FLOCK_SIZE = 1000;
  private static final int TICKS = 100;
  private static final int PATCHES_PER_SHEEP = 10;

  private final Map<String, List<Sheep>> flocks = new LinkedHashMap<>();
  private final Meadow meadow;

  Simulation(List<Script> behaviours, int flockSize) {
    meadow = new Meadow(behaviours.size() * flockSize * PATCHES_PER_SHEEP);
    for (int i = 0; i < behaviours.size() * flockSize; i++) {
      Script behaviour = behaviours.get(i % behaviours.size());
      flocks
          .computeIfAbsent(behaviour.source().name(), name -> new ArrayList<>())
          .add(new Sheep(behaviour, meadow, i * PATCHES_PER_SHEEP));
    }
  }

  /** Runs a flock for each script in {@code directory}, and prints how each has done. */
  public static void run(Path directory, PrintWriter out) throws IOException {
    try (Interpreter scheme = Interpreter.create()) {
      List<Script> behaviours =
          ScriptFiles.in(directory).stream().map(Source::of).map(scheme::compile).toList();
      Simulation simulation = new Simulation(behaviours, FLOCK_SIZE);
      for (int tick = 0; tick < TICKS; tick++) {
        simulation.tick();
      }
      simulation.report(out);
    }
  }

  void tick() {
    flocks.values().forEach(flock -> flock.forEach(sheep -> sheep.takeTurn(STEPS_PER_TICK)));
    meadow.grow();
  }

  List<Sheep> flock(String name) {
    return flocks.getOrDefault(name, List.of());
  }

  private void report(PrintWriter out) {
    flocks.forEach(
        (name, flock) ->
            out.printf(
                Locale.ROOT,
                "%s: %d sheep ate %d in %d steps%n",
                Path.of(name).getFileName(),
                flock.size(),
                flock.stream().mapToLong(Sheep::eaten).sum(),
                flock.stream().mapToLong(Sheep::stepsTaken).sum()));
  }
}
