package dev.lambent.scheme.benchmarks;

import dev.lambent.scheme.benchmarks.Report.Column;
import dev.lambent.scheme.benchmarks.probes.CallBenchmark;
import dev.lambent.scheme.benchmarks.probes.Engine;
import dev.lambent.scheme.benchmarks.probes.IdleInterpreters;
import dev.lambent.scheme.benchmarks.probes.ParkedScripts;
import dev.lambent.scheme.benchmarks.probes.SharedScriptBenchmark;
import java.util.List;
import java.util.stream.Stream;

/** The tables of what Lambent's own API costs a host. */
record HostCosts(Settings settings, Launcher launcher) {
  void write(Report report) {
    writeIdleMemory(report);
    writeCalls(report);
    writeThreads(report);
    writeParkedScripts(report);
  }

  private void writeIdleMemory(Report report) {
    Output output = probe(IdleInterpreters.class, settings.quick ? "200" : "10000");
    List<Figure> bytes = List.of(output.figure("new"), output.figure("used"));
    report.require(bytes);
    report.section("Idle interpreters", "The heap that each of many interpreters holds.");
    report.table(
        List.of(
            new Column("Interpreter", List.of("new", "after one small evaluation")),
            new Column("Bytes", bytes)));
  }

  private void writeCalls(Report report) {
    List<Figure> times =
        Stream.of(CallBenchmark.Callee.values())
            .map(callee -> score(CallBenchmark.class, "call", "-p", "callee=" + callee.name()))
            .toList();
    report.require(times);
    report.section("Hot calls", "One turn of a Scheme loop that calls an addition.");
    report.table(
        List.of(
            new Column(
                "Callee",
                Stream.of(CallBenchmark.Callee.values()).map(CallBenchmark.Callee::title).toList()),
            new Column("Nanoseconds", times),
            relativeToFirst(times)));
  }

  private void writeThreads(Report report) {
    List<String> threads = List.of("1", "2");
    List<Figure> rates =
        threads.stream()
            .map(count -> score(SharedScriptBenchmark.class, "run", "-t", count))
            .toList();
    report.require(rates);
    report.section("A shared script", "One `Script`, run with fresh variables each time.");
    report.table(
        List.of(
            new Column("Threads", threads),
            new Column("Runs per microsecond", rates),
            relativeToFirst(rates)));
  }

  private void writeParkedScripts(Report report) {
    String count = settings.quick ? "1000" : "100000";
    List<Output> outputs =
        Stream.of(ParkedScripts.Code.values())
            .map(code -> probe(ParkedScripts.class, count, code.name()))
            .toList();
    List<Figure> times = outputs.stream().map(output -> output.figure("milliseconds")).toList();
    report.require(times);
    report.section(
        "Parked scripts",
        count + " scripts wait in `await` at once in a 256 MB heap, then finish on 2 threads.");
    report.table(
        List.of(
            new Column(
                "Code",
                Stream.of(ParkedScripts.Code.values()).map(ParkedScripts.Code::title).toList()),
            new Column(
                "Bytes each", outputs.stream().map(output -> output.figure("bytes")).toList()),
            new Column("Milliseconds to park and finish all", times)));
  }

  private Output probe(Class<?> main, String... arguments) {
    List<String> command =
        launcher.java(
            List.of(Launcher.PROBES, Engine.LAMBENT.jars()),
            "-Xms256m",
            "-Xmx256m",
            main.getName());
    command.addAll(List.of(arguments));
    return launcher.run(command).logged(main.getSimpleName() + " " + String.join(" ", arguments));
  }

  private Figure score(Class<?> type, String method, String... options) {
    return new Jmh(settings, launcher).score(Engine.LAMBENT, type, method, options);
  }

  private static Column relativeToFirst(List<Figure> figures) {
    return new Column(
        "Ratio", figures.stream().map(figure -> figure.over(figures.get(0))).toList());
  }
}
