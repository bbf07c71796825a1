package dev.lambent.scheme.benchmarks;

import dev.lambent.scheme.benchmarks.Report.Column;
import dev.lambent.scheme.benchmarks.Settings.Peer;
import java.util.ArrayList;
import java.util.List;

/** The part that times the programs on Lambent, Kawa and Chez. */
record ProgramComparison(Settings settings, Launcher launcher) {
  void write(Report report) {
    boolean withKawa = settings.peers.contains(Peer.KAWA);
    String chezVersion = settings.peers.contains(Peer.CHEZ) ? chezVersion() : "";
    List<Implementation> implementations =
        new ArrayList<>(List.of(Implementation.lambent(launcher)));
    if (withKawa) {
      implementations.add(Implementation.kawa(launcher));
      implementations.add(Implementation.kawa(launcher, "--full-tailcalls"));
    }
    if (!chezVersion.isEmpty()) {
      implementations.add(Implementation.chez(settings.chez));
    }
    List<ProgramCosts> costs = ProgramCosts.measure(implementations, settings, launcher);
    ProgramCosts lambent = costs.get(0);
    report.require(lambent.milliseconds());

    Column names = new Column("Program", settings.programs).followedBy("geometric mean");
    List<Column> times = new ArrayList<>(List.of(names));
    List<Column> memory =
        new ArrayList<>(List.of(names, Column.withMean("Lambent", lambent.megabytes())));
    for (int i = 0; i < costs.size(); i++) {
      times.add(Column.withMean(implementations.get(i).name(), costs.get(i).milliseconds()));
    }
    String method =
        "Milliseconds inside the program, warm-up included. Each run is a fresh process; the median of %s counts."
            .formatted(settings.programRuns());
    if (withKawa) {
      ProgramCosts kawa = costs.get(1).orFaster(costs.get(2));
      times.add(Column.ofRatios("Kawa / Lambent", kawa.milliseconds(), lambent.milliseconds()));
      memory.add(Column.withMean("Kawa", kawa.megabytes()));
      memory.add(Column.ofRatios("Lambent / Kawa", lambent.megabytes(), kawa.megabytes()));
      method += " Ratios take Kawa's faster mode.";
    }
    if (!chezVersion.isEmpty()) {
      ProgramCosts chez = costs.get(costs.size() - 1);
      times.add(Column.ofRatios("Lambent / Chez", lambent.milliseconds(), chez.milliseconds()));
      memory.add(Column.withMean("Chez", chez.megabytes()));
      method += " Chez Scheme " + chezVersion + " runs at optimize level 2.";
    }
    report.section("Programs", method);
    report.table(times);
    report.section("Peak memory", "Megabytes resident in the same runs, where /proc reports them.");
    report.table(memory);
  }

  /** Returns the version of Chez, or nothing if it is not installed. */
  private String chezVersion() {
    Output output = launcher.run(List.of(settings.chez, "--version")).logged("looking for Chez");
    String version = output.text().strip();
    // Other implementations are installed as "scheme" too, and they print their names.
    return output.failure() == null && version.matches("[0-9]\\S*") ? version : "";
  }
}
