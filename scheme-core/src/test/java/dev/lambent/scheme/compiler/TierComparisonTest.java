package dev.lambent.scheme.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.reader.SourceReader;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Quota;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.value.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs generated programs interpreted, compiled, and changing tier at several moments. Values,
 * error reports with their stacks, and step counts must agree. The system property {@code programs}
 * asks for more.
 */
final class TierComparisonTest {
  private static final int[] THRESHOLDS = {0, 1, 5};
  private static final long MAX_STEPS = 20_000;

  @TestFactory
  Stream<DynamicTest> generatedPrograms() {
    return LongStream.range(0, Long.getLong("programs", 60))
        .mapToObj(
            seed ->
                DynamicTest.dynamicTest(
                    "seed " + seed, () -> compare(new ProgramGenerator(seed).forms())));
  }

  @Test
  void procedureTooLargeForOneMethod() {
    StringBuilder clauses = new StringBuilder();
    for (int i = 0; i < 900; i++) {
      clauses.append("((= key %d) (loop (+ i 1) (+ sum (id (* i %d)))))\n".formatted(i, i));
    }
    String sum =
        "(define (id x) x) (define (sum n) (let loop ((i 0) (sum 0)) (let ((key (modulo (* i 37) 901))) (cond ((= i n) sum) %s (else (car sum))))))";
    compare(List.of(sum.formatted(clauses), "(sum 20)", "(sum 300)", "(sum 1000)"));
  }

  @Test
  void manyLiveValues() {
    compare(
        List.of(
            "(define (f x) (call/cc (lambda (k) x))) (define (g x) (+ "
                + "(f x) ".repeat(150)
                + "))",
            "(g 1)",
            "(g 2.5)",
            "(g 'a)"));
  }

  private static void compare(List<String> forms) {
    List<String> expected = outcomes(forms, Context.NEVER);
    assertFalse(expected.get(0).contains("Error"), expected.get(0));
    for (int threshold : THRESHOLDS) {
      List<String> actual = outcomes(forms, threshold);
      for (int i = 0; i < forms.size(); i++) {
        List<String> sofar = forms.subList(0, i + 1);
        assertEquals(
            expected.get(i),
            actual.get(i),
            () -> "at threshold " + threshold + ":\n" + String.join("\n", sofar));
      }
    }
  }

  private static List<String> outcomes(List<String> forms, int threshold) {
    Engine engine = new Engine();
    engine.compileThreshold = threshold;
    engine.quota =
        new Quota(
            Quota.UNLIMITED, MAX_STEPS, Quota.UNLIMITED, Quota.DEFAULT.maxDepth(), Quota.UNLIMITED);
    List<String> outcomes = new ArrayList<>();
    for (String form : forms) {
      Fiber fiber = new Fiber(engine);
      String outcome;
      try {
        outcome =
            Printer.write(
                fiber.run(
                    engine.feed(
                        SourceReader.readAll(
                            new SourceText("form" + outcomes.size(), form, null), false, fiber),
                        engine.topLevel)));
      } catch (SchemeException e) {
        assertTrue(
            e.getCause() == null && !(e instanceof SyntaxException), () -> form + " gave " + e);
        outcome = e.getMessage();
      }
      outcomes.add(outcome + "\nin " + fiber.steps() + " steps");
    }
    return outcomes;
  }
}
