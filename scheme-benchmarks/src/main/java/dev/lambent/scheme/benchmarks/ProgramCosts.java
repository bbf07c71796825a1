package dev.lambent.scheme.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** What one implementation takes for each of the chosen programs, in their order. */
record ProgramCosts(List<Figure> milliseconds, List<Figure> megabytes) {
  /** Runs the programs, and returns the medians of each implementation. */
  static List<ProgramCosts> measure(
      List<Implementation> implementations, Settings settings, Launcher launcher) {
    List<ProgramCosts> all =
        implementations.stream()
            .map(each -> new ProgramCosts(new ArrayList<>(), new ArrayList<>()))
            .toList();
    for (Program program : settings.programs) {
      Program.Size size = settings.quick ? program.tiny() : program.full();
      List<Runs> runs =
          Runs.inTurns(
              implementations,
              settings.programRuns(),
              on ->
                  launcher
                      .run(on.command(), on.r7rs() ? program.forR7rs(size) : program.forChez(size))
                      .expecting(size.result())
                      .logged(program + " on " + on.name()));
      for (int i = 0; i < all.size(); i++) {
        all.get(i).milliseconds.add(runs.get(i).median("microseconds").times(1e-3));
        all.get(i).megabytes.add(runs.get(i).median(Launcher.PEAK_MEMORY).times(1.0 / 1024));
      }
    }
    return all;
  }

  /** Returns for each program the costs of whichever of the two was faster. */
  ProgramCosts orFaster(ProgramCosts other) {
    ProgramCosts best = new ProgramCosts(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < milliseconds.size(); i++) {
      ProgramCosts faster = other.milliseconds.get(i).isBelow(milliseconds.get(i)) ? other : this;
      best.milliseconds.add(faster.milliseconds.get(i));
      best.megabytes.add(faster.megabytes.get(i));
    }
    return best;
  }
}
