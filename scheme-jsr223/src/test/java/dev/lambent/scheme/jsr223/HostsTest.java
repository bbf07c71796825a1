package dev.lambent.scheme.jsr223;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lambent.scheme.Interpreter;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.ConfigurationSource;
import org.apache.logging.log4j.core.config.xml.XmlConfiguration;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.core.io.FileSystemResource;
import org.springframework.scripting.support.ResourceScriptSource;
import org.springframework.scripting.support.StandardScriptEvaluator;
import org.springframework.scripting.support.StaticScriptSource;

/** Unmodified hosts drive the engine. */
final class HostsTest {
  @TempDir Path directory;

  @Test
  void springEvaluatesWithAnImmutableMap() throws IOException {
    StandardScriptEvaluator evaluator = new StandardScriptEvaluator();
    Path file =
        Files.writeString(directory.resolve("total.scm"), "(define total (* price qty)) total");
    assertEquals(
        120L,
        evaluator.evaluate(
            new ResourceScriptSource(new FileSystemResource(file)), Map.of("price", 30, "qty", 4)));
    evaluator.setLanguage("scheme");
    evaluator.setGlobalBindings(Map.of("name", "Ada"));
    assertEquals("ADA", evaluator.evaluate(new StaticScriptSource("(string-upcase name)")));
  }

  @Test
  void log4jFiltersEvents() throws IOException {
    Path log = directory.resolve("kept.log");
    Path configuration =
        Files.writeString(
            directory.resolve("log4j2.xml"),
            """
            <Configuration>
              <Appenders>
                <File name="file" fileName="%s">
                  <PatternLayout pattern="%%m%%n"/>
                  <ScriptFilter onMatch="ACCEPT" onMismatch="DENY">
                    <Script name="short" language="scheme"><![CDATA[
                      (define text (.getFormattedMessage (.getMessage logEvent)))
                      (< (string-length text) 5)
                    ]]></Script>
                  </ScriptFilter>
                </File>
              </Appenders>
              <Loggers><Root level="info"><AppenderRef ref="file"/></Root></Loggers>
            </Configuration>
            """
                .formatted(log));
    try (LoggerContext context = new LoggerContext("test")) {
      context.start(
          new XmlConfiguration(context, ConfigurationSource.fromUri(configuration.toUri())));
      Logger logger = context.getLogger("test");
      List.of("one", "too long", "two").forEach(logger::info);
    }
    assertEquals(List.of("one", "two"), Files.readAllLines(log));
  }

  @Test
  void antRunsAScriptTask() throws IOException {
    Path build =
        Files.writeString(
            directory.resolve("build.xml"),
            """
            <project name="demo">
              <property name="version" value="1.2"/>
              <target name="do">
                <script language="scheme" manager="javax">
                  (do ((i 0 (+ i 1))) ((= i 2))
                    (.setProperty project (format "jar~a" i) (string-append "demo-" version)))
                </script>
              </target>
            </project>
            """);
    Project project = new Project();
    project.init();
    ProjectHelper.configureProject(project, build.toFile());
    project.executeTarget("do");
    assertEquals("demo-1.2", project.getProperty("jar1"));
  }

  @Test
  void jrunscriptRunsAFile() throws Exception {
    assumeTrue(Runtime.version().feature() == 17, "later JDKs deprecate or lack jrunscript");
    Path script = Files.writeString(directory.resolve("main.scm"), "(write (cdr (command-line)))");
    assertEquals(
        "(\"a\" \"b\")",
        run("jrunscript", "-cp", productPath(), "-l", "scheme", script.toString(), "a", "b"));
  }

  @Test
  void aPlainHostFindsTheModule() throws Exception {
    Path host =
        Files.writeString(
            directory.resolve("Host.java"),
            """
            class Host {
              public static void main(String[] arguments) throws Exception {
                var engine = new javax.script.ScriptEngineManager().getEngineByName("scheme");
                engine.eval("(define (f n) (if (= n 0) (.length \\"ab\\") (f (- n 1))))");
                engine.eval("(display (f 100000))");
                System.out.print(" " + engine.getClass().getModule().getName());
              }
            }
            """);
    assertEquals(
        "2 dev.lambent.scheme.jsr223",
        run("java", "--module-path", productPath(), host.toString()));
  }

  /** Returns the engine and its dependencies, without those of the tests. */
  private static String productPath() throws Exception {
    List<String> entries = new ArrayList<>();
    for (Class<?> type :
        List.of(
            SchemeEngineFactory.class,
            Interpreter.class,
            Class.forName("org.objectweb.asm.Type"))) {
      entries.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return String.join(File.pathSeparator, entries);
  }

  private static String run(String tool, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(arguments));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
