package dev.lambent.scheme.number;

import static dev.lambent.scheme.value.Meter.NONE;
import static dev.lambent.scheme.value.Numbers.integer;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compares the tower with {@code BigInteger}. Results must be in normal form to be equal. */
final class ArithmeticTest {
  private static final int[] BOUNDARIES = {0, 15, 31, 32, 53, 62, 63, 64, 126};

  private final Random random = new Random(3);

  @Test
  void integersAroundTheLongBoundaries() {
    for (int i = 0; i < 20_000; i++) {
      BigInteger a = nearBoundary();
      BigInteger b = nearBoundary();
      checkIntegers(a, b);
      assertEquals(integer(a.gcd(b)), IntegerDivision.gcd(integer(a), integer(b), NONE));
    }
  }

  @Test
  void integersThatAreSplitIntoPieces() {
    int[][] sizes = {
      {140_000, 140_000}, {300_000, 150_000}, {300_000, 299_000}, {300_000, 9_000}, {300_000, 40}
    };
    for (int[] bits : sizes) {
      BigInteger a = signed(new BigInteger(bits[0], random));
      BigInteger b = signed(new BigInteger(bits[1], random));
      checkIntegers(a, b);
      checkIntegers(allOnes(bits[0]), allOnes(bits[1]).negate());
      // A remainder just short of the divisor makes the estimate from the leading bits too high.
      checkIntegers(a.divide(b).multiply(b).abs().subtract(BigInteger.ONE), b);
    }
  }

  private static void checkIntegers(BigInteger a, BigInteger b) {
    Object x = integer(a);
    Object y = integer(b);
    assertEquals(integer(a.add(b)), Arithmetic.add(x, y, NONE));
    assertEquals(integer(a.subtract(b)), Arithmetic.subtract(x, y, NONE));
    assertEquals(integer(a.multiply(b)), Arithmetic.multiply(x, y, NONE));
    assertEquals(integer(a.negate()), Arithmetic.negate(x, NONE));
    assertEquals(integer(a.abs()), Arithmetic.abs(x, NONE));
    assertEquals(a.compareTo(b), Math.signum(Comparison.order(x, y, NONE)));
    if (b.signum() != 0) {
      BigInteger[] division = a.divideAndRemainder(b);
      assertArrayEquals(
          new Object[] {integer(division[0]), integer(division[1])},
          IntegerDivision.truncated(x, y, NONE));
      BigInteger modulus = b.signum() > 0 ? a.mod(b) : a.negate().mod(b.negate()).negate();
      assertEquals(integer(modulus), IntegerDivision.floored(x, y, NONE)[1]);
    }
  }

  @Test
  void fractionsAroundTheLongBoundaries() {
    for (int i = 0; i < 5000; i++) {
      BigInteger a = nearBoundary();
      BigInteger b = nonZero();
      BigInteger c = nonZero();
      BigInteger d = nonZero();
      Object x = fraction(a, b);
      Object y = fraction(c, d);
      BigInteger ad = a.multiply(d);
      BigInteger bc = b.multiply(c);
      BigInteger bd = b.multiply(d);
      assertEquals(x, Arithmetic.divide(integer(a), integer(b), NONE));
      assertEquals(fraction(ad.add(bc), bd), Arithmetic.add(x, y, NONE));
      assertEquals(fraction(ad.subtract(bc), bd), Arithmetic.subtract(x, y, NONE));
      assertEquals(fraction(a.multiply(c), bd), Arithmetic.multiply(x, y, NONE));
      assertEquals(fraction(ad, bc), Arithmetic.divide(x, y, NONE));
      assertEquals(ad.compareTo(bc) * bd.signum(), Math.signum(Comparison.order(x, y, NONE)));
    }
  }

  @Test
  void commonDivisorsOfLargeIntegers() {
    for (int i = 0; i < 500; i++) {
      BigInteger common = new BigInteger(random.nextInt(500), random);
      BigInteger a = signed(new BigInteger(random.nextInt(2000), random).multiply(common));
      BigInteger b = signed(new BigInteger(random.nextInt(2000), random).multiply(common));
      assertEquals(a.gcd(b), Gcd.of(a, b, NONE));
    }
  }

  @Test
  void rootsAndPowers() {
    for (int i = 0; i < 1000; i++) {
      BigInteger n =
          new BigInteger(i == 0 ? 150_000 : random.nextInt(150), random).add(BigInteger.TWO);
      BigInteger square = n.pow(2);
      assertArrayEquals(new BigInteger[] {n, BigInteger.ZERO}, Roots.integerSqrt(square, NONE));
      BigInteger[] below = Roots.integerSqrt(square.subtract(BigInteger.ONE), NONE);
      assertEquals(n.subtract(BigInteger.ONE), below[0]);
      assertEquals(below[0].shiftLeft(1), below[1]);

      int degree = 2 + i % 9;
      Object power = Powers.expt(integer(n), (long) degree, NONE);
      assertEquals(integer(n.pow(degree)), power);
      assertEquals(integer(n), Powers.expt(power, Rational.of(1, degree), NONE));
      Object next = Arithmetic.add(power, 1L, NONE);
      assertTrue(Powers.expt(next, Rational.of(1, degree), NONE) instanceof Double);
    }
  }

  private static Object fraction(BigInteger above, BigInteger below) {
    return Numbers.rational(Rational.of(above, below));
  }

  private static BigInteger allOnes(int bits) {
    return BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
  }

  private BigInteger nearBoundary() {
    BigInteger boundary = BigInteger.ONE.shiftLeft(BOUNDARIES[random.nextInt(BOUNDARIES.length)]);
    return signed(boundary.add(BigInteger.valueOf(random.nextInt(5) - 2L)));
  }

  private BigInteger nonZero() {
    BigInteger n = nearBoundary();
    return n.signum() == 0 ? BigInteger.TEN : n;
  }

  private BigInteger signed(BigInteger n) {
    return random.nextBoolean() ? n : n.negate();
  }
}
