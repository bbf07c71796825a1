package dev.lambent.scheme.benchmarks;

import dev.lambent.scheme.benchmarks.Report.Column;
import java.util.List;

/** The part that times the programs on Lambent with limits and without. */
record LimitCosts(Settings settings, Launcher launcher) {
  /** Limits that no program reaches. */
  private static final String[] LIMITS = {
    "--timeout", "60m", "--max-steps", "1000000000000", "--max-memory", "256m"
  };

  void write(Report report) {
    List<ProgramCosts> costs =
        ProgramCosts.measure(
            List.of(Implementation.lambent(launcher), Implementation.lambent(launcher, LIMITS)),
            settings,
            launcher);
    List<Figure> off = costs.get(0).milliseconds();
    List<Figure> on = costs.get(1).milliseconds();
    report.require(off);
    report.require(on);
    report.section(
        "Limits",
        "Milliseconds without limits, and with `%s`; the median of %s counts."
            .formatted(String.join(" ", LIMITS), settings.programRuns()));
    report.table(
        List.of(
            new Column("Program", settings.programs).followedBy("geometric mean"),
            Column.withMean("Off", off),
            Column.withMean("On", on),
            Column.ofRatios("On / off", on, off)));
  }
}
