package dev.lambent.scheme.examples.alerts;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import javax.script.SimpleBindings;

/** Lets a script decide which web requests deserve an alert: those for which it gives a string. */
public final class Alerts {
  private static final List<Request> REQUESTS =
      List.of(
          new Request("/cart", 200, 35),
          new Request("/checkout", 503, 12),
          new Request("/search", 200, 2400),
          new Request("/reports/year", 200, 2400));

  private record Request(String path, int status, int millis) {}

  private Alerts() {}

  /** Prints the alerts for a few requests. The extension of the file chooses the engine. */
  public static void run(Path script, PrintWriter out) throws IOException, ScriptException {
    CompiledScript rule = compile(script);
    for (Request request : REQUESTS) {
      Bindings variables = new SimpleBindings();
      variables.put("path", request.path());
      variables.put("status", request.status());
      variables.put("millis", request.millis());
      if (rule.eval(variables) instanceof String alert) {
        out.println(alert);
      }
    }
  }

  private static CompiledScript compile(Path script) throws IOException, ScriptException {
    String name = script.toString();
    String extension = name.substring(name.lastIndexOf('.') + 1);
    ScriptEngine engine = new ScriptEngineManager().getEngineByExtension(extension);
    if (!(engine instanceof Compilable compiler)) {
      throw new ScriptException("no installed engine compiles " + name);
    }
    engine.put(ScriptEngine.FILENAME, name);
    try (Reader text = Files.newBufferedReader(script)) {
      return compiler.compile(text);
    }
  }
}
