package dev.lambent.scheme.examples;

import dev.lambent.scheme.examples.pricing.Shop;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs one of the examples on a file or a directory of scripts. */
public final class Main {
  private Main() {}

  /** Takes the name of an example and a path. */
  public static void main(String[] args) throws java.io.IOException {
    Shop.run(Path.of(args[1]), new PrintWriter(System.out, true, StandardCharsets.UTF_8));
  }
}
