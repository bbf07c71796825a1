package dev.lambent.scheme.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.NumberFormat;
import dev.lambent.scheme.value.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class NumberTextTest {
  private final Random random = new Random(2);

  @Test
  void doublesReadBackFromTheFewestDigits() {
    for (int i = 0; i < 3000; i++) {
      checkShortest(anyDouble());
      checkShortest(random.nextDouble() * Math.pow(10, random.nextInt(40) - 20));
      checkShortest(random.nextInt(1_000_000) / 1000.0);
    }
    for (double power = Double.MIN_VALUE; Double.isFinite(power); power *= 2) {
      checkShortest(power);
    }
    checkShortest(Double.MAX_VALUE);
  }

  private static void checkShortest(double x) {
    String text = NumberFormat.format(x, 10, Meter.NONE);
    assertEquals(x, NumberParser.parse(text, 10));
    assertEquals(x, Numbers.toDouble(Numbers.exact(x)));
    int digits = new BigDecimal(text).stripTrailingZeros().precision();
    if (digits > 1) {
      assertNotEquals(x, rounded(x, digits - 1, RoundingMode.FLOOR), text);
      assertNotEquals(x, rounded(x, digits - 1, RoundingMode.CEILING), text);
    }
  }

  private static double rounded(double x, int digits, RoundingMode mode) {
    return Double.parseDouble(new BigDecimal(x).round(new MathContext(digits, mode)).toString());
  }

  @Test
  void decimalsOfEveryLengthAgreeWithTheJdk() {
    for (int i = 0; i < 5000; i++) {
      StringBuilder text = new StringBuilder(random.nextBoolean() ? "-" : "");
      int start = text.length();
      int digits = 1 + random.nextInt(18);
      random.ints(digits, 0, 10).forEach(text::append);
      assertEquals(Long.valueOf(text.toString()), NumberParser.parse(text.toString(), 10));
      text.insert(start + random.nextInt(digits + 1), '.');
      assertEquals(Double.valueOf(text.toString()), NumberParser.parse(text.toString(), 10));
    }
  }

  @Test
  void doublesReadBackInAnyRadix() {
    for (int i = 0; i < 1000; i++) {
      double x = i % 2 == 0 ? anyDouble() : random.nextGaussian();
      int radix = 2 + random.nextInt(35);
      assertEquals(x, NumberParser.parse(NumberFormat.format(x, radix, Meter.NONE), radix));
    }
  }

  private double anyDouble() {
    double x = Double.longBitsToDouble(random.nextLong());
    return Double.isFinite(x) ? x : 0;
  }

  @Test
  void largeIntegersAreConvertedInPieces() {
    for (int radix : new int[] {2, 10, 36}) {
      for (int bits : new int[] {32_768, 32_769, 65_536, 150_000}) {
        BigInteger dense = new BigInteger(bits, random).setBit(bits - 1).negate();
        BigInteger sparse = BigInteger.valueOf(radix).pow(bits / 3).add(BigInteger.ONE);
        for (BigInteger n : List.of(dense, sparse)) {
          String text = NumberFormat.format(n, radix, Meter.NONE);
          assertEquals(n.toString(radix), text);
          assertEquals(n, NumberParser.parse(text, radix, Meter.NONE));
        }
      }
    }
  }

  @Test
  void literalsHaveALimit() {
    int limit = NumberParser.MAX_LITERAL_LENGTH;
    assertEquals(
        BigInteger.TEN.pow(limit - 1), NumberParser.parse("1" + "0".repeat(limit - 1), 10));
    assertThrows(Fault.class, () -> NumberParser.parse("9".repeat(limit + 1), 10));
    assertThrows(Fault.class, () -> NumberParser.parse("#e1e999999999", 10));
  }
}
