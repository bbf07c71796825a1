package dev.lambent.scheme.benchmarks;

import dev.lambent.scheme.benchmarks.probes.Engine;
import java.util.List;
import java.util.stream.Stream;

/**
 * A way to run a Scheme program.
 *
 * @param command the words before the program's file
 * @param r7rs whether it has the R7RS libraries
 */
record Implementation(String name, List<String> command, boolean r7rs) {
  static Implementation lambent(Launcher launcher, String... options) {
    String main = dev.lambent.scheme.cli.Main.class.getName();
    return onJvm("Lambent", launcher.java(List.of("lib/*"), main), options);
  }

  static Implementation kawa(Launcher launcher, String... options) {
    return onJvm("Kawa", launcher.java(List.of(Engine.KAWA.jars()), "kawa.repl"), options);
  }

  static Implementation chez(String binary) {
    return new Implementation("Chez", List.of(binary, "--optimize-level", "2", "--program"), false);
  }

  private static Implementation onJvm(String name, List<String> java, String... options) {
    return new Implementation(
        (name + " " + String.join(" ", options)).strip(),
        Stream.concat(java.stream(), Stream.of(options)).toList(),
        true);
  }
}
