package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.error.LimitException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With no memory limit, what fills the heap is stopped, and what comes after it is not. */
final class FullHeapTest {
  /** Runs in a JVM of its own, with a small heap. */
  static final class Host {
    private Host() {}

    public static void main(String[] args) {
      for (String culprit :
          List.of(
              "'(" + "1 ".repeat(1_000_000) + ")",
              "() ".repeat(1_000_000),
              "(let grow ((all '())) (grow (cons all all)))")) {
        try (Interpreter scheme = Interpreter.create()) {
          try {
            scheme.eval(culprit);
          } catch (LimitException e) {
            System.out.print(e.limit() + " ");
          }
          System.out.print(scheme.eval("(do ((i 0 (+ i 1))) ((= i 100000) i))") + " ");
        }
      }
    }
  }

  @Test
  void theInterpreterCarriesOn(@TempDir Path directory) throws Exception {
    Path output = directory.resolve("output");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES));
      assertEquals("MEMORY 100000 ".repeat(3), Files.readString(output));
    } finally {
      process.destroyForcibly();
    }
  }
}
