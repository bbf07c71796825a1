package dev.lambent.scheme.benchmarks;

import dev.lambent.scheme.benchmarks.Report.Column;
import dev.lambent.scheme.benchmarks.probes.Engine;
import dev.lambent.scheme.benchmarks.probes.EngineBenchmark;
import dev.lambent.scheme.benchmarks.probes.FirstResult;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The table of what a small rule costs through {@code javax.script}, on each engine. */
record EngineComparison(Settings settings, Launcher launcher) {
  private static final Column ROWS =
      new Column(
          "Cost",
          List.of(
              "first result in a new JVM, from creating the manager (ms)",
              "new engine and one eval (microseconds)",
              "eval of source not seen before (microseconds)",
              "compiled script, fresh `SimpleBindings` (microseconds)"));

  void write(Report report) {
    List<Engine> engines = Stream.of(Engine.values()).filter(this::isChosen).toList();
    List<Runs> coldStarts = Runs.inTurns(engines, settings.coldStarts(), this::firstResult);
    List<List<Figure>> costs = new ArrayList<>();
    for (int i = 0; i < engines.size(); i++) {
      Engine engine = engines.get(i);
      costs.add(
          List.of(
              coldStarts.get(i).median("microseconds").times(1e-3),
              score(engine, "newEngine"),
              score(engine, "unseenSource"),
              score(engine, "compiledScript")));
    }
    report.require(costs.get(engines.indexOf(Engine.LAMBENT)));
    report.section(
        "Embedding",
        ("The rule `%s` and its equal in each language, through `javax.script`. The first row is the"
                + " median of %s JVMs; JMH measures the others.")
            .formatted(Engine.LAMBENT.rule(Engine.THRESHOLD), settings.coldStarts()));
    report.table(columns(engines, costs));
    if (engines.contains(Engine.LUAJ)) {
      List<Figure> luaj = costs.get(engines.indexOf(Engine.LUAJ));
      report.paragraph("As ratios to LuaJ:");
      report.table(
          columns(engines, costs.stream().map(each -> Figure.ratios(each, luaj)).toList()));
    }
  }

  private boolean isChosen(Engine engine) {
    return engine == Engine.LAMBENT
        || settings.peers.contains(Settings.Peer.valueOf(engine.name()));
  }

  private Output firstResult(Engine engine) {
    List<String> classPath = List.of(Launcher.PROBES, engine.jars());
    return launcher
        .run(launcher.java(classPath, FirstResult.class.getName(), engine.name()))
        .logged("first result on " + engine.title());
  }

  private Figure score(Engine engine, String method) {
    return new Jmh(settings, launcher)
        .score(engine, EngineBenchmark.class, method, "-p", "kind=" + engine.name());
  }

  private static List<Column> columns(List<Engine> engines, List<List<Figure>> figures) {
    List<Column> columns = new ArrayList<>(List.of(ROWS));
    for (int i = 0; i < engines.size(); i++) {
      columns.add(new Column(engines.get(i).title(), figures.get(i)));
    }
    return columns;
  }
}
