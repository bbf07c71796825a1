package dev.lambent.scheme.engine;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.value.Printer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;

/**
 * Runs each {@code .scm} file under {@code language}: interpreted, compiled, and changing tier as
 * it runs. A comment at the end of a line says what the code since the last such comment gives:
 *
 * <pre>
 * (+ 1 2)  ; =&gt; 3
 * (car 1)  ; error: RuntimeError: car: expected a pair as argument 1, got 1
 * (if)     ; error: SyntaxError: if: ...
 * </pre>
 *
 * A value is compared as {@code write} shows it. An error that ends in three dots is a prefix.
 * Folders named {@code lib} hold files to import, include or load. The system property {@code
 * language} selects the files whose path contains it.
 */
final class LanguageTest {
  private static final Path ROOT = Path.of("src/test/resources/language");
  private static final Pattern EXPECTATION =
      Pattern.compile("; (?:=> (.*)|(error: .*))$", Pattern.MULTILINE);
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
    int start = 0;
    for (Matcher found = EXPECTATION.matcher(text); found.find(); start = found.end()) {
      String padding = text.substring(0, start).replaceAll("[^\n]+", "");
      String code = padding + text.substring(start, found.start());
      String expected = (found.group(1) != null ? found.group(1) : found.group(2)).strip();
      String actual = outcome(engine, new SourceText(file.getFileName().toString(), code, file));
      String prefix =
          expected.startsWith("error: ") ? expected.replaceFirst("\\.\\.\\.$", "") : expected;
      boolean prefixMatches = !prefix.equals(expected) && actual.startsWith(prefix);
      String where = file + ":" + code.split("\n", -1).length;
      checks.add(() -> assertEquals(expected, prefixMatches ? expected : actual, where));
    }
    assertFalse(checks.isEmpty(), file + " expects nothing");
    assertEquals(
        "", text.substring(start).replaceAll(";.*", "").strip(), file + " ends in unchecked code");
    assertAll(checks);
  }

  private static String outcome(Engine engine, SourceText source) {
    try {
      return Printer.write(engine.eval(source));
    } catch (SchemeException e) {
      String headline = e.getMessage().lines().findFirst().orElseThrow();
      return "error: " + headline.replaceFirst("^\\S+:\\d+:\\d+: ", "");
    }
  }
}
