package dev.lambent.scheme.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lambent.scheme.benchmarks.Figure.Missing;
import dev.lambent.scheme.benchmarks.Figure.Value;
import java.util.List;
import org.junit.jupiter.api.Test;

class FigureTest {
  private static final Figure FAILED = new Missing("failed");

  @Test
  void aWrongResultHasNoTime() {
    Output output = Output.of("result: 41\nmicroseconds: 7\nVmHWM:\t  512 kB\n", 0);
    assertEquals(new Value(512), output.expecting("41").figure("VmHWM"));
    assertEquals(new Missing("wrong result"), output.expecting("42").figure("microseconds"));
  }

  @Test
  void aFailureNamesItsCause() {
    Output output = Output.of("java.lang.StackOverflowError\n", 1).expecting("42");
    assertEquals(new Missing("stack overflow"), output.figure("microseconds"));
  }

  @Test
  void oneFailedRunFailsTheMedian() {
    assertEquals(new Value(2), Figure.median(List.of(new Value(9), new Value(1), new Value(2))));
    assertEquals(new Value(5), Figure.median(List.of(new Value(9), new Value(1))));
    assertEquals(FAILED, Figure.median(List.of(new Value(9), FAILED, new Value(2))));
  }

  @Test
  void aMeanSaysHowManyItCovers() {
    assertEquals("4", Figure.geometricMean(List.of(new Value(2), new Value(8))));
    assertEquals("4 (2 of 3)", Figure.geometricMean(List.of(new Value(2), FAILED, new Value(8))));
  }

  @Test
  void theFasterModeCountsWithItsOwnMemory() {
    Figure one = new Value(1);
    Figure two = new Value(2);
    ProgramCosts plain = new ProgramCosts(List.of(one, two, FAILED), List.of(two, one, FAILED));
    ProgramCosts full = new ProgramCosts(List.of(two, one, two), List.of(one, two, one));
    assertEquals(
        new ProgramCosts(List.of(one, one, two), List.of(two, two, one)), plain.orFaster(full));
  }
}
