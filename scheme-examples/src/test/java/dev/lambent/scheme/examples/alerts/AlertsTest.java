package dev.lambent.scheme.examples.alerts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertsTest {
  private final StringWriter alerts = new StringWriter();
  private final PrintWriter out = new PrintWriter(alerts);

  @Test
  void runsTheSample() throws IOException, ScriptException {
    Alerts.run(Path.of("samples/alerts.scm"), out);
    assertEquals(
        List.of("/checkout failed with status 503", "/search took 2400 ms"),
        alerts.toString().lines().toList());
  }

  @Test
  void anErrorHasItsFileAndLine(@TempDir Path directory) throws IOException {
    Path script = Files.writeString(directory.resolve("typo.scm"), "\n(> milis 1)");
    ScriptException error = assertThrows(ScriptException.class, () -> Alerts.run(script, out));
    assertEquals(script.toString(), error.getFileName());
    assertEquals(2, error.getLineNumber());
  }

  @Test
  void theHostImportsNothingFromLambent() throws IOException {
    Path host = Path.of("src/main/java/dev/lambent/scheme/examples/alerts/Alerts.java");
    assertFalse(Files.readString(host).contains("import dev.lambent"));
  }
}
