package dev.lambent.scheme.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class PipedReplTest {
  private static String output(String input) {
    Run run = Run.withInput(input, "-i");
    assertEquals(Run.printing(run.output()), run);
    return run.output();
  }

  @Test
  void thereIsNoPromptAndAnErrorKeepsTheSession() {
    Run run = Run.withInput("(define x\n 2)\n(car x)\n)\n,nope\n,doc\n(* x 21)\n(+ 1", "-i");
    assertEquals("42\n", run.output());
    run.assertFails(0, "car: expected a pair");
    run.assertFails(0, "unknown command ,nope");
    run.assertFails(0, "expected ,doc NAME");
    run.assertFails(0, "expected ) to close");
  }

  @Test
  void theProgramRunsFirstEvenIfItFails() {
    Run run = Run.withInput("x\n(exit 4)\n5", "-i", "-e", "(define x 1) (car x)");
    assertEquals("1\n", run.output());
    run.assertFails(4, "car: expected a pair");
  }

  @Test
  void theLastResultsAreKeptAsTheyAre() {
    assertEquals(
        "\"aa\"\n2\n(2 \"ba\")\n",
        output("(make-string 2 #\\a)\n2\n(string-set! *2 0 #\\b)\n(list *1 *2)"));
  }

  @Test
  void aLongResultIsLaidOut() {
    assertTrue(output("(make-list 3 (iota 20))").lines().allMatch(line -> line.length() < 80));
  }

  @Test
  void aScriptReadsTheLinesThatFollow() {
    assertEquals("\"data\"\n1\n", output("(read-line)\ndata\n1\n"));
  }

  @Test
  void docDescribesStandardAndOwnNames() {
    assertTrue(output(",doc car").startsWith("(car pair)\n  Returns "));
    assertTrue(output(",doc bit-count").contains("Needs (import (srfi 151))."));
    assertEquals(
        "(car a . more)\n  A procedure, defined at <repl>:1:1.",
        output("(define (car a . more) a)\n,doc car").split("\n\n", -1)[0]);
  }

  @Test
  void aproposListsOwnAndStandardNames() {
    List<String> lines = output("(define my-cadddr 1)\n,apropos cadddr").lines().toList();
    assertEquals(List.of("(cadddr pair)", "my-cadddr"), lines);
  }

  @Test
  void expandDefinesNothing() {
    assertEquals(
        "(define x (lambda () (if 1 2)))\n1\n",
        output("(define x 1)\n,expand (define (x)\n(when 1 2))\nx"));
  }

  @Test
  void timeShowsTheValueAndTheTime() {
    assertTrue(output(",time (+ 1 2)").matches("3\n; [0-9.]+ ms\n"));
  }

  @Test
  void traceFollowsNamedProceduresOrOneExpression() {
    String define = "(define (f n) (if (= n 0) 0 (+ 1 (f (- n 1)))))\n";
    String trace = "> (f 1)\n| > (f 0)\n| < 0\n< 1\n";
    assertEquals(trace, Run.withInput(define + ",trace f\n(f 1)\n,untrace\n(f 1)", "-i").error());
    assertEquals(trace, Run.withInput(define + ",trace (f 1)\n(f 1)", "-i").error());
    Run.withInput(",trace if", "-i").assertFails(0, "if is not a procedure");
  }

  @Test
  void loadEvaluatesAFile(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("a b.scm"), "(define x 5)");
    assertEquals("5\n", output(",load " + file + "\nx\n,quit\n6"));
    Run.withInput(",load nowhere.scm", "-i").assertFails(0, "cannot read nowhere.scm");
  }
}
