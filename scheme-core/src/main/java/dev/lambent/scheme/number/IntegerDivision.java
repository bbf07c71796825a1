package dev.lambent.scheme.number;

import dev.lambent.scheme.value.BigIntegers;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import java.math.BigInteger;

/** Division of integers, and their common divisors. Every method checks its arguments. */
public final class IntegerDivision {
  private IntegerDivision() {}

  /** Returns the quotient, rounded toward zero, and the remainder. */
  public static Object[] truncated(Object a, Object b, Meter meter) {
    if (a instanceof Long x && b instanceof Long y && y > 0) {
      return new Object[] {x / y, x % y};
    }
    BigInteger dividend = exactValue(a, 1, meter);
    return results(BigIntegers.divide(dividend, divisor(b, meter), meter), a, b);
  }

  /** Returns the quotient, rounded down, and the remainder. */
  public static Object[] floored(Object a, Object b, Meter meter) {
    if (a instanceof Long x && b instanceof Long y && y > 0) {
      return new Object[] {Math.floorDiv(x, y), Math.floorMod(x, y)};
    }
    BigInteger dividend = exactValue(a, 1, meter);
    return results(floorDivide(dividend, divisor(b, meter), meter), a, b);
  }

  static BigInteger[] floorDivide(BigInteger dividend, BigInteger divisor, Meter meter) {
    BigInteger[] division = BigIntegers.divide(dividend, divisor, meter);
    return division[1].signum() == -divisor.signum()
        ? new BigInteger[] {division[0].subtract(BigInteger.ONE), division[1].add(divisor)}
        : division;
  }

  public static Object gcd(Object a, Object b, Meter meter) {
    if (a instanceof Long x && b instanceof Long y && x != Long.MIN_VALUE && y != Long.MIN_VALUE) {
      return Gcd.of(Math.abs(x), Math.abs(y));
    }
    BigInteger gcd = Gcd.of(exactValue(a, 1, meter), exactValue(b, 2, meter), meter);
    return Exactness.inherit(Numbers.integer(gcd), a, b);
  }

  /** Returns the least common multiple of two exact integers. */
  public static Object lcm(Object a, Object b, Meter meter) {
    Object gcd = gcd(a, b, meter);
    if (Comparison.signum(gcd) == 0) {
      return gcd;
    }
    return Arithmetic.abs(Arithmetic.multiply(truncated(a, gcd, meter)[0], b, meter), meter);
  }

  public static boolean isOdd(Object value, Meter meter) {
    return value instanceof Long n ? (n & 1) != 0 : exactValue(value, 1, meter).testBit(0);
  }

  private static BigInteger exactValue(Object value, int position, Meter meter) {
    return Numbers.toBigInteger(Exactness.exact(Operands.integer(value, position, meter)));
  }

  private static BigInteger divisor(Object value, Meter meter) {
    BigInteger divisor = exactValue(value, 2, meter);
    if (divisor.signum() == 0) {
      throw Operands.divisionByZero();
    }
    return divisor;
  }

  private static Object[] results(BigInteger[] division, Object a, Object b) {
    return new Object[] {
      Exactness.inherit(Numbers.integer(division[0]), a, b),
      Exactness.inherit(Numbers.integer(division[1]), a, b)
    };
  }
}
