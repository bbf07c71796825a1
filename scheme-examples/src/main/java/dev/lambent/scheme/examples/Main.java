package dev.lambent.scheme.examples;

import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.examples.alerts.Alerts;
import dev.lambent.scheme.examples.brace.BraceDialect;
import dev.lambent.scheme.examples.integer.IntegerDialect;
import dev.lambent.scheme.examples.plugins.ChatRoom;
import dev.lambent.scheme.examples.pricing.Shop;
import dev.lambent.scheme.examples.simulation.Simulation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import javax.script.ScriptException;

/** Runs one of the examples on a file or a directory of scripts. */
public final class Main {
  private static final String USAGE =
      """
      usage: java -jar examples.jar pricing|pricing-watch|plugins|simulation DIRECTORY
             java -jar examples.jar alerts|integer|brace FILE""";

  private Main() {}

  /** Exits with status 1 after an error in a script, and 2 after wrong usage. */
  public static void main(String[] args) throws InterruptedException {
    int status =
        run(
            List.of(args),
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8));
    if (status != 0) {
      System.exit(status);
    }
  }

  static int run(List<String> args, PrintWriter out, PrintWriter err) throws InterruptedException {
    try {
      if (args.size() == 2 && runExample(args.get(0), Path.of(args.get(1)), out)) {
        return 0;
      }
      err.println(USAGE);
      return 2;
    } catch (SchemeException | ScriptException e) {
      err.println(e.getMessage());
      return 1;
    } catch (IOException | UncheckedIOException e) {
      err.println("cannot read " + args.get(1));
      return 2;
    }
  }

  /** Returns whether there is an example of this name. */
  private static boolean runExample(String name, Path path, PrintWriter out)
      throws IOException, ScriptException, InterruptedException {
    switch (name) {
      case "pricing" -> Shop.run(path, out);
      case "pricing-watch" -> Shop.watch(path, out);
      case "plugins" -> ChatRoom.run(path, out);
      case "simulation" -> Simulation.run(path, out);
      case "alerts" -> Alerts.run(path, out);
      case "integer" -> IntegerDialect.run(Source.of(path), out);
      case "brace" -> BraceDialect.run(Source.of(path), Path.of(""), out);
      default -> {
        return false;
      }
    }
    return true;
  }
}
