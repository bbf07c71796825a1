package dev.lambent.scheme.number;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.NumberFormat;
import java.math.BigInteger;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Each operation here would run for many seconds if it did not report to its meter as it goes. */
final class LargeOperationsTest {
  private static final BigInteger LARGE = new BigInteger(1 << 24, new Random(4));
  private static final BigInteger HALF = new BigInteger(1 << 23, new Random(5));

  @Test
  void arithmeticCanBeStopped() {
    assertStops(meter -> Arithmetic.multiply(LARGE, HALF, meter));
    assertStops(meter -> Arithmetic.divide(LARGE, HALF, meter));
    assertStops(meter -> IntegerDivision.truncated(LARGE, HALF, meter));
    assertStops(meter -> IntegerDivision.gcd(LARGE, LARGE.xor(HALF.shiftLeft(1 << 23)), meter));
    assertStops(meter -> Roots.integerSqrt(LARGE, meter));
    assertStops(meter -> Powers.expt(3L, 100_000_000L, meter));
  }

  @Test
  void conversionCanBeStopped() {
    assertStops(meter -> NumberFormat.format(LARGE, 10, meter));
    assertStops(meter -> NumberParser.parse("7".repeat(5_000_000), 10, meter));
  }

  /** The meter stops at its tenth large report, so one report in advance is not enough. */
  private static void assertStops(Consumer<Meter> operation) {
    Meter meter =
        new Meter() {
          private int reports;

          @Override
          public void work(long units) {
            if (units > 1_000_000 && ++reports == 10) {
              throw new CancellationException();
            }
          }

          @Override
          public void allocate(long bytes) {}
        };
    assertThrows(CancellationException.class, () -> operation.accept(meter));
  }
}
