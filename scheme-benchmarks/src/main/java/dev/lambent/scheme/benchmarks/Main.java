package dev.lambent.scheme.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The entry point of {@code benchmarks.jar}. */
@Command(
    name = "scheme-benchmarks/run",
    description =
        "Runs Lambent beside its peers. Tables go to standard output, progress to standard error.",
    footer = "%nThe exit status is 1 if Lambent failed or gave a wrong result.",
    sortOptions = false,
    showDefaultValues = true)
public final class Main implements Callable<Integer> {
  @Mixin private final Settings settings = new Settings();

  private Main() {}

  /** Runs the benchmarks that the arguments select. */
  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Main())
            .registerConverter(Program.class, Program::named)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }

  @Override
  public Integer call() {
    Launcher launcher = new Launcher(settings);
    Output jdk = launcher.run(launcher.java(List.of(), "-version"));
    if (jdk.failure() != null) {
      System.err.println("cannot run " + settings.java + ": " + jdk.failure());
      return CommandLine.ExitCode.USAGE;
    }
    Report report = new Report(System.out);
    report.paragraph(
        "JDK: %s, with `%s`. Machine: %s."
            .formatted(
                jdk.line("Runtime Environment"), String.join(" ", settings.jvmOptions), machine()));
    if (settings.quick) {
      report.paragraph("This is a quick run: it checks the results, and its figures mean nothing.");
    }
    for (Settings.Part part : settings.parts) {
      switch (part) {
        case PROGRAMS -> new ProgramComparison(settings, launcher).write(report);
        case LIMITS -> new LimitCosts(settings, launcher).write(report);
        case EMBEDDING -> {
          new EngineComparison(settings, launcher).write(report);
          new HostCosts(settings, launcher).write(report);
        }
      }
    }
    return report.lambentFailed() ? 1 : 0;
  }

  private static String machine() {
    var system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    return "%s, %s cores, %s GB, %s"
        .formatted(
            processor(),
            system.getAvailableProcessors(),
            Math.round(system.getTotalMemorySize() / (double) (1 << 30)),
            system.getName());
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException notLinux) {
      return architecture;
    }
  }
}
