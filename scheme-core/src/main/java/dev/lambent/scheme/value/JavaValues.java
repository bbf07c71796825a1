package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Converts between Scheme values and Java values when no particular type is asked for. */
public final class JavaValues {
  private JavaValues() {}

  /** Returns what a host sees of a Scheme value. */
  public static @Nullable Object toJava(Object value) {
    if (value instanceof SchemeString string) {
      return string.toString();
    } else if (value instanceof Char c) {
      return Character.isBmpCodePoint(c.codePoint) ? (Object) (char) c.codePoint : c.toString();
    }
    return value == Special.UNSPECIFIED || value == Special.JAVA_NULL ? null : value;
  }

  /** Returns what a script sees of a Java value. */
  public static Object toScheme(@Nullable Object value) {
    if (value == null) {
      return Special.JAVA_NULL;
    } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
      return ((Number) value).longValue();
    } else if (value instanceof String string) {
      return SchemeString.of(string);
    } else if (value instanceof Boolean truth) {
      return truth ? Boolean.TRUE : Boolean.FALSE;
    } else if (value instanceof Float real) {
      return real.doubleValue();
    } else if (value instanceof Character c) {
      return Char.of(c);
    } else if (value instanceof BigInteger big && big.bitLength() < Long.SIZE) {
      return big.longValue();
    } else if (value instanceof BigDecimal decimal) {
      return Numbers.exact(decimal);
    } else if (value instanceof Rational fraction) {
      return Numbers.rational(fraction);
    }
    return value;
  }
}
