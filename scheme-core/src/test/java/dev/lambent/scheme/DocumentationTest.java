package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the examples in the README and in each page under {@code docs}.
 *
 * <p>The {@code scheme} blocks of a page share one interpreter, with all access. A line may end in
 * an {@link Expectation}.
 *
 * <p>Each {@code java} block is the body of a method, with the usual imports and a fresh {@code
 * scheme} at hand. A one-line statement may end in {@code // => value}, as {@code String.valueOf}
 * shows it. A block with any further word after its language, such as {@code java sketch}, is not
 * run here.
 *
 * <p>The page on {@code javax.script} needs the engine, so that module runs this test for it alone.
 */
final class DocumentationTest {
  private static final Path ROOT = Path.of("..");
  private static final boolean WITH_ENGINE = Boolean.getBoolean("documentation.engine");
  private static final Pattern BLOCK =
      Pattern.compile("^```(java|scheme)\\R(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern JAVA_CHECK =
      Pattern.compile(
          "^\\s*(?:([\\w.<>?, \\[\\]]+ (\\w+)) = )?(.*); +// => (.*)$", Pattern.MULTILINE);
  private static final Pattern IMPORT = Pattern.compile("^import .*$", Pattern.MULTILINE);
  private static final String JAVA_CLASS =
      """
      import dev.lambent.scheme.*;
      import dev.lambent.scheme.data.*;
      import dev.lambent.scheme.error.*;
      import java.io.*;
      import java.math.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.function.*;
      import javax.script.*;
      IMPORTS
      public class Example implements Callable<Object> {
        private final Interpreter scheme = Interpreter.create();

        private static void expect(String expected, Object actual) {
          org.junit.jupiter.api.Assertions.assertEquals(expected, String.valueOf(actual));
        }

        public Object call() throws Exception {
      BODY
          return null;
        }
      }
      """;

  @TestFactory
  List<DynamicTest> pages(@TempDir Path directory) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md")
            && Files.exists(page)
            && page.endsWith("jsr223.md") == WITH_ENGINE) {
          addExamples(page, directory, tests);
        }
      }
    }
    assertFalse(tests.isEmpty());
    return tests;
  }

  private static void addExamples(Path page, Path directory, List<DynamicTest> tests)
      throws IOException {
    String text = Files.readString(page);
    Interpreter scheme =
        Interpreter.builder().access(Access.ALL).output(Writer.nullWriter()).build();
    for (MatchResult block : BLOCK.matcher(text).results().toList()) {
      String name =
          ROOT.relativize(page) + ":" + (text.substring(0, block.start()).lines().count() + 1);
      tests.add(
          DynamicTest.dynamicTest(
              name,
              block.group(1).equals("java")
                  ? () -> runJava(block.group(2), Files.createTempDirectory(directory, "example"))
                  : () -> runScheme(block.group(2), scheme)));
    }
  }

  private static void runScheme(String block, Interpreter scheme) {
    int checked = 0;
    for (Expectation expectation : Expectation.allIn(block)) {
      String code = block.substring(expectation.start(), expectation.end());
      expectation.check(Expectation.outcome(() -> Data.write(scheme.eval(code))), code);
      checked = expectation.next();
    }
    scheme.eval(block.substring(checked));
  }

  private static void runJava(String block, Path directory) throws Exception {
    String imports =
        IMPORT.matcher(block).results().map(MatchResult::group).collect(Collectors.joining("\n"));
    // A class that is declared in a method cannot be public.
    String body = IMPORT.matcher(block).replaceAll("").replaceAll("(?m)^public ", "");
    body = JAVA_CHECK.matcher(body).replaceAll(check -> Matcher.quoteReplacement(checked(check)));
    Path file =
        Files.writeString(
            directory.resolve("Example.java"),
            JAVA_CLASS.replace("IMPORTS", imports).replace("BODY", body));
    StringWriter report = new StringWriter();
    PrintWriter errors = new PrintWriter(report);
    String classPath = System.getProperty("java.class.path");
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                errors,
                errors,
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-cp",
                classPath,
                file.toString());
    assertEquals(0, status, report.toString());
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {directory.toUri().toURL()}, Interpreter.class.getClassLoader())) {
      ((Callable<?>) loader.loadClass("Example").getConstructor().newInstance()).call();
    }
  }

  private static String checked(MatchResult check) {
    String expected =
        '"' + check.group(4).strip().replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    return check.group(1) == null
        ? "expect(" + expected + ", " + check.group(3) + ");"
        : check.group(1)
            + " = "
            + check.group(3)
            + "; expect("
            + expected
            + ", "
            + check.group(2)
            + ");";
  }
}
