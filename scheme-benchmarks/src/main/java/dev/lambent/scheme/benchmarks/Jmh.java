package dev.lambent.scheme.benchmarks;

import dev.lambent.scheme.benchmarks.probes.Engine;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Runs one JMH benchmark in a JVM that has one engine on its class path, since their jars clash.
 */
record Jmh(Settings settings, Launcher launcher) {
  private static final int MEASURED_ITERATIONS = 4;

  /** Returns the mean of the iterations, in the unit that the benchmark declares. */
  Figure score(Engine engine, Class<?> type, String method, String... options) {
    List<String> command =
        launcher.java(
            List.of(Launcher.PROBES, "jmh/*", engine.jars()),
            "-Duser.language=en",
            "-Duser.country=US",
            org.openjdk.jmh.Main.class.getName(),
            type.getName() + "." + method + "$");
    String iteration = (settings.quick ? 50 : settings.iterationMillis) + "ms";
    command.addAll(List.of("-f", "1", "-foe", "true", "-w", iteration, "-r", iteration));
    command.addAll(List.of("-wi", String.valueOf(settings.quick ? 0 : engine.warmUpIterations())));
    command.addAll(List.of("-i", String.valueOf(settings.quick ? 1 : MEASURED_ITERATIONS)));
    command.addAll(List.of(options));
    Path results = launcher.scratchFile("jmh.csv");
    command.addAll(List.of("-rf", "csv", "-rff", results.toString()));
    String title = method + " on " + engine.title() + " " + String.join(" ", options);
    String failure = launcher.run(command).logged(title).failure();
    return failure != null ? new Figure.Missing(failure) : scoreIn(results);
  }

  private static Figure scoreIn(Path results) {
    try {
      List<List<String>> rows =
          Files.readAllLines(results).stream().map(line -> List.of(line.split(",", -1))).toList();
      return new Figure.Value(
          Double.parseDouble(rows.get(1).get(rows.get(0).indexOf("\"Score\""))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
