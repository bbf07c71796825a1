package dev.lambent.scheme.benchmarks;

import dev.lambent.scheme.benchmarks.probes.Engine;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs one JMH benchmark in a JVM that has one engine on its class path, since their jars clash.
 */
record Jmh(Settings settings, Launcher launcher) {
  private static final int MEASURED_ITERATIONS = 4;

  /** Returns the median of the iterations, in the unit that the benchmark declares. */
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
    Output output =
        launcher
            .run(command)
            .logged(
                String.join(" ", method, "on", engine.title(), String.join(" ", options)).strip());
    return Figure.median(
        IntStream.rangeClosed(1, settings.quick ? 1 : MEASURED_ITERATIONS)
            .mapToObj(number -> output.figure("Iteration   " + number))
            .toList());
  }
}
