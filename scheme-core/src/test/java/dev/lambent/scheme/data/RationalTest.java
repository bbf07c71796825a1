package dev.lambent.scheme.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class RationalTest {
  @Test
  void isInLowestTerms() {
    assertEquals("-3/2", Rational.of(6, -4).toString());
    assertEquals("0", Rational.of(0, -4).toString());
    assertEquals("4611686018427387904", Rational.of(Long.MIN_VALUE, -2).toString());
    assertEquals(Rational.of(1, 2), Rational.of(BigInteger.valueOf(5), BigInteger.TEN));
    assertThrows(ArithmeticException.class, () -> Rational.of(1, 0));
  }

  @Test
  void comparesAndTruncates() {
    assertTrue(Rational.of(-1, 2).compareTo(Rational.of(-1, 3)) < 0);
    assertEquals(-3, Rational.of(-7, 2).intValue());
  }

  @Test
  void roundsToTheNearestDoubleAndFloat() {
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      int size = i % 2 == 0 ? 1200 : 170;
      BigInteger above = new BigInteger(random.nextInt(size), random).add(BigInteger.ONE).negate();
      BigInteger below = new BigInteger(random.nextInt(size), random).add(BigInteger.ONE);
      String decimal =
          new BigDecimal(above).divide(new BigDecimal(below), new MathContext(800)).toString();
      assertEquals(Double.parseDouble(decimal), Rational.of(above, below).doubleValue());
      assertEquals(Float.parseFloat(decimal), Rational.of(above, below).floatValue());
    }
  }

  @Test
  void roundsTiesToEven() {
    assertEquals(0x1p52, Rational.of((1L << 53) + 1, 2).doubleValue());
    assertEquals(0x1p52 + 2, Rational.of((1L << 53) + 3, 2).doubleValue());
    BigInteger halfOfLeast = BigInteger.ONE.shiftLeft(1075);
    assertEquals(0.0, Rational.of(BigInteger.ONE, halfOfLeast).doubleValue());
    assertEquals(
        2 * Double.MIN_VALUE, Rational.of(BigInteger.valueOf(3), halfOfLeast).doubleValue());
  }
}
