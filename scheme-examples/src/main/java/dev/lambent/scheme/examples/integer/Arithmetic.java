package dev.lambent.scheme.examples.integer;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.error.EvaluationException;
import java.math.BigInteger;
import java.util.Arrays;

/** The dialect's procedures. The parameter types make anything but an integer an error. */
final class Arithmetic {
  private Arithmetic() {}

  @Builtin("+")
  static BigInteger add(BigInteger... terms) {
    return Arrays.stream(terms).reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Builtin("-")
  static BigInteger subtract(BigInteger first, BigInteger... rest) {
    return rest.length == 0 ? first.negate() : first.subtract(add(rest));
  }

  @Builtin("*")
  static BigInteger multiply(BigInteger... factors) {
    return Arrays.stream(factors).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** Rounds towards zero. */
  @Builtin("/")
  static BigInteger divide(BigInteger dividend, BigInteger divisor, BigInteger... more) {
    BigInteger product = divisor.multiply(multiply(more));
    if (product.signum() == 0) {
      throw new EvaluationException("/: division by zero");
    }
    return dividend.divide(product);
  }

  @Builtin("=")
  static boolean equal(BigInteger first, BigInteger... rest) {
    return Arrays.stream(rest).allMatch(first::equals);
  }
}
