package dev.lambent.scheme.examples.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FeeJobTest {
  private static final long ROWS = 200_000;

  @Test
  void bothUdfsGiveTheSameFeesOnACluster() throws Exception {
    FeeJob.Comparison result = FeeJob.compareOnCluster(ROWS, 1);

    long expected =
        LongStream.range(0, ROWS).map(id -> FeeJob.feeInJava(id % 9973, id % 17 + 1)).sum();
    assertEquals(0, result.differingRows());
    assertEquals(expected, result.inScheme().totalFees());
    assertEquals(expected, result.inJava().totalFees());
    assertEquals(0, ProcessHandle.current().descendants().count());
  }
}
