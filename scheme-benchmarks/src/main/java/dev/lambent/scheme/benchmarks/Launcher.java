package dev.lambent.scheme.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs one process at a time, on the class paths that the build leaves under {@code target}. */
final class Launcher {
  /** The class path entry of this module's classes alone. Its jar would bring all of Lambent. */
  static final String PROBES = "classes";

  /**
   * The label of a process's peak resident memory in kilobytes, which Linux keeps while it lives.
   */
  static final String PEAK_MEMORY = "VmHWM";

  private static final int POLL_MILLIS = 25;

  private final Settings settings;
  private final Path target = buildDirectory();

  Launcher(Settings settings) {
    this.settings = settings;
  }

  /** Returns the command for a JVM whose class path has these entries of the build directory. */
  List<String> java(List<String> classPath, String... arguments) {
    List<String> command = new ArrayList<>(List.of(settings.java));
    command.addAll(settings.jvmOptions);
    command.add("-cp");
    command.add(
        classPath.stream()
            .map(entry -> target + File.separator + entry)
            .collect(Collectors.joining(File.pathSeparator)));
    command.addAll(List.of(arguments));
    return command;
  }

  /** Runs a command with the name of a file that holds {@code source} as its last argument. */
  Output run(List<String> command, String source) {
    try {
      Path file = Files.writeString(scratchFile("program.scm"), source);
      List<String> whole = new ArrayList<>(command);
      whole.add(file.toString());
      return run(whole);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command to its end, or to the timeout, and adds its peak memory to what it printed. */
  Output run(List<String> command) {
    Path log = scratchFile("process.log");
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(settings.timeoutSeconds);
      String peakMemory = "";
      try {
        process.getOutputStream().close();
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          if (System.nanoTime() - deadline > 0) {
            return new Output("", "timed out");
          }
          peakMemory = peakMemoryLine(process).orElse(peakMemory);
        }
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
      }
      String printed = new String(Files.readAllBytes(log), UTF_8);
      return Output.of(printed + "\n" + peakMemory, process.exitValue());
    } catch (IOException e) {
      return new Output(e.toString(), "did not start");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while running " + command, e);
    }
  }

  /** Returns a file that the next process may overwrite. */
  Path scratchFile(String name) {
    return target.resolve(name);
  }

  private static Optional<String> peakMemoryLine(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
          .filter(line -> line.startsWith(PEAK_MEMORY))
          .findFirst();
    } catch (IOException endedOrNotLinux) {
      return Optional.empty();
    }
  }

  private static Path buildDirectory() {
    try {
      return Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI())
          .resolveSibling("");
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
