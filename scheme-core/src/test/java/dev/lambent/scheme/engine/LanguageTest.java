package dev.lambent.scheme.engine;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lambent.scheme.Expectation;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.value.Printer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/**
 * Runs each {@code .scm} file under {@code language}: interpreted, compiled, and changing tier as
 * it runs. Its lines end in {@link Expectation}s. Folders named {@code lib} hold files to import,
 * include or load. The system property {@code language} selects the files whose path contains it.
 */
final class LanguageTest {
  private static final Path ROOT = Path.of("src/test/resources/language");
  private static final Map<String, Integer> THRESHOLDS =
      Map.of("interpreted", Context.NEVER, "compiled", 0, "mixed", 2);

  @TestFactory
  List<DynamicTest> files() throws IOException {
    String wanted = System.getProperty("language", "");
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.walk(ROOT)) {
      for (Path file : files.sorted().toList()) {
        String name = ROOT.relativize(file).toString().replace('\\', '/');
        if (name.endsWith(".scm") && !("/" + name).contains("/lib/") && name.contains(wanted)) {
          THRESHOLDS.forEach(
              (tier, threshold) ->
                  tests.add(
                      DynamicTest.dynamicTest(name + ", " + tier, () -> run(file, threshold))));
        }
      }
    }
    return tests;
  }

  private static void run(Path file, int threshold) throws IOException {
    Engine engine = new Engine();
    engine.compileThreshold = threshold;
    engine.libraryPath = List.of(file.resolveSibling("lib"));
    String text = Files.readString(file);
    List<Executable> checks = new ArrayList<>();
    int checked = 0;
    for (Expectation expectation : Expectation.allIn(text)) {
      String padding = text.substring(0, expectation.start()).replaceAll("[^\n]+", "");
      String code = padding + text.substring(expectation.start(), expectation.end());
      SourceText source = new SourceText(file.getFileName().toString(), code, file);
      String actual = Expectation.outcome(() -> Printer.write(engine.eval(source)));
      String where = file + ":" + code.split("\n", -1).length;
      checks.add(() -> expectation.check(actual, where));
      checked = expectation.next();
    }
    assertFalse(checks.isEmpty(), file + " expects nothing");
    assertEquals(
        "",
        text.substring(checked).replaceAll(";.*", "").strip(),
        file + " ends in unchecked code");
    assertAll(checks);
  }
}
