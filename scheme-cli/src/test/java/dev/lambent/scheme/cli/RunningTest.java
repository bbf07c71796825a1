package dev.lambent.scheme.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class RunningTest {
  @TempDir Path directory;

  private String file(String name, String text) throws IOException {
    Path file = directory.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text).toString();
  }

  @Test
  void aFileGetsItsArgumentsAndStandardInput() throws IOException {
    String file = file("a.scm", "(write (cdr (command-line))) (write (read)) 'unseen");
    assertEquals(
        Run.printing("(\"-e\" \"@x\")(\"λ\" 1)"), Run.withInput("(\"λ\" 1)", file, "-e", "@x"));
    assertEquals(
        Run.printing("(\"--help\")7"), Run.withInput("7", "--tier", "auto", file, "--help"));
  }

  @Test
  void eachExpressionWritesItsLastValues() {
    assertEquals(
        Run.printing("2\n\"a\"\n#\\😀\nx\n#<java-null>\n"),
        Run.of(
            "-e",
            "(define n 2)",
            "-e",
            "1 n",
            "-e",
            "(values \"a\" #\\x1F600)",
            "-e",
            "(display 'x) java-null"));
  }

  @Test
  void printWritesTheValueOfEveryForm() {
    assertEquals(
        Run.printing("1\n(2)\n"),
        Run.withInput("(import (srfi 1)) (define x 1) x (begin 5 (list 2))", "-p"));
  }

  @Test
  void aPipedProgramStopsAtItsFirstError() {
    Run run = Run.withInput("(display 1)\n(car 5)\n(display 2)");
    run.assertFails(1, "<stdin>:2:1: RuntimeError: car: expected a pair");
    assertEquals("1", run.output());
  }

  @Test
  void librariesAreFoundOnThePathAndBesideTheProgram() throws IOException {
    file(
        "lib/a/b.sld",
        "(define-library (a b) (export b) (import (scheme base)) (begin (define b 1)))");
    file(
        "app/c.sld", "(define-library (c) (export c) (import (scheme base)) (begin (define c 2)))");
    String main = file("app/main.scm", "(import (a b) (c)) (display (+ b c))");
    assertEquals(Run.printing("3"), Run.of("-I", directory.resolve("lib").toString(), main));
    Run.of(main).assertFails(1, "unknown library (a b)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "interpret", "compile"})
  void recursionGoesDeepInEachTier(String tier) {
    assertEquals(
        Run.printing("300000\n"),
        Run.of("--tier", tier, "-e", "(let f ((n 300000)) (if (= n 0) 0 (+ 1 (f (- n 1)))))"));
  }

  @Test
  void exitGivesTheStatus() {
    assertEquals(new Run(7, "a", ""), Run.of("-e", "(display 'a) (exit 7)", "-e", "1"));
    assertEquals(new Run(1, "", ""), Run.of("-e", "(exit #f)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --timeout    | 20ms | (let l () (l))                   | time limit of 20 ms
          --max-steps  | 1000 | (let l () (l))                   | 1000 steps
          --max-depth  | 50   | (let l () (+ 1 (l)))             | depth limit of 50
          --max-memory | 2m   | (let l ((a 0)) (l (cons a a)))   | memory limit
          --max-output | 1k   | (let l () (display 1) (l))       | output limit of 1024
          --max-output | 10   | (iota 100)                       | output limit of 10
          """)
  void aLimitGivesStatusThree(String option, String value, String program, String complaint) {
    Run.of(option, value, "-e", program).assertFails(3, complaint);
  }

  @Test
  void theSandboxHasNoFilesNotEvenBesideTheProgram() throws IOException {
    file("other.scm", "(display 1)");
    String main = file("main.scm", "(load \"other.scm\")");
    assertEquals(Run.printing("1"), Run.of(main));
    Run.of("--sandbox", main).assertFails(1, "denied");
    Run.of("--sandbox", "-e", "(read)").assertFails(1, "denied");
    Run.of("--sandbox", "-e", "(System/getProperty \"user.dir\")").assertFails(1, "denied");
  }

  @Test
  void sourceInAnotherEncodingNeedsItsName() {
    String program = "(display \"é\")";
    byte[] latin = program.getBytes(StandardCharsets.ISO_8859_1);
    Run.withBytes(latin).assertFails(1, "--encoding");
    assertEquals(Run.printing("é"), Run.withBytes(latin, "--encoding", "latin1"));
    assertEquals(Run.printing("é"), Run.withBytes(program.getBytes(StandardCharsets.UTF_16)));
  }

  @Test
  void includedFilesShareTheNamedEncoding() throws IOException {
    Files.writeString(
        directory.resolve("inner.scm"), "(display \"é\")", StandardCharsets.ISO_8859_1);
    file("outer.scm", "(include \"inner.scm\")");
    String main = file("main.scm", "(include \"outer.scm\")");
    assertEquals(Run.printing("é"), Run.of("--encoding", "latin1", main));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --bogus             | Unknown option
          -e                  | Missing required parameter
          --tier fast         | expected one of auto, interpret, compile, got "fast"
          --dump source       | expected one of expanded, ir, bytecode
          --timeout 0s        | expected a positive time
          --timeout soon      | expected a positive time
          --max-steps 1.5     | expected a positive integer
          --max-memory 64x    | expected a positive size
          --encoding klingon  | expected an encoding
          -I no-such-folder   | expected a directory
          -i --check          | cannot be used together
          no-such-file.scm    | cannot read no-such-file.scm: no such file
          -i no-such-file.scm | no such file
          """)
  void wrongUsageGivesStatusTwo(String arguments, String complaint) {
    Run.of(arguments.split(" ", -1)).assertFails(2, complaint);
  }

  @Test
  void helpAndVersionAreAnswered() {
    assertTrue(Run.of("--help").output().contains("--max-memory SIZE"));
    assertTrue(Run.of("--version").output().startsWith("Lambent "));
  }

  @Test
  void aClosedPipeEndsEvenAScriptThatCatchesErrors() {
    String stubborn = "(let l () (guard (e (#t #f)) (display \"y\\n\")) (l))";
    assertEquals(Run.printing(""), Run.into(failing("Broken pipe"), new byte[0], "-e", stubborn));
  }

  @Test
  void aFullDiskIsAnError() {
    Run.into(failing("No space left on device"), new byte[0], "-e", "(display 1)")
        .assertFails(1, "cannot write to standard output: No space left");
  }

  private static OutputStream failing(String reason) {
    return new OutputStream() {
      @Override
      public void write(int b) throws IOException {
        throw new IOException(reason);
      }
    };
  }
}
