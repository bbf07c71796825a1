package dev.lambent.scheme.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.TypeConversionException;

/** A Scheme program of the resources, as {@code programs.tsv} lists it. */
record Program(String name, Size tiny, Size full) {
  /** An argument for the program's {@code run}, and what {@code write} prints for its result. */
  record Size(String argument, String result) {}

  static List<Program> all() {
    return resource("programs.tsv")
        .lines()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t", -1))
        .map(row -> new Program(row[0], new Size(row[1], row[2]), new Size(row[3], row[4])))
        .toList();
  }

  static Program named(String name) {
    return all().stream()
        .filter(program -> program.name.equals(name))
        .findFirst()
        .orElseThrow(
            () -> new TypeConversionException("expected one of " + all() + ", got " + name));
  }

  /** Returns a whole R7RS program that runs this one and prints its result and its time. */
  String forR7rs(Size size) {
    return resource("harness/r7rs.scm") + body(size);
  }

  /** Returns the same for Chez, where only an inner scope may shadow an imported name. */
  String forChez(Size size) {
    return resource("harness/chez.scm") + "(let ()\n" + body(size) + ")\n";
  }

  @Override
  public String toString() {
    return name;
  }

  private String body(Size size) {
    return resource("harness/common.scm")
        + resource("programs/" + name + ".scm")
        + resource("harness/measure.scm")
        + "(measure "
        + size.argument()
        + ")\n";
  }

  private static String resource(String path) {
    try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(path), path)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
