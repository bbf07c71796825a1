package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.runtime.Fiber;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives any numeric type that holds the value. A floating-point type rounds a fraction, as it must,
 * but it does not drop digits of an exact integer, and nothing overflows to infinity.
 */
final class ToNumber extends Conversion {
  /** The numeric types, in the order in which a small exact integer prefers them. */
  private enum Kind {
    LONG(long.class, Long.class, SAME),
    INT(int.class, Integer.class, 1),
    BIG_INTEGER(BigInteger.class, BigInteger.class, NATURAL),
    BIG_DECIMAL(BigDecimal.class, BigDecimal.class, NATURAL + 1),
    DOUBLE(double.class, Double.class, FAR),
    FLOAT(float.class, Float.class, FAR + 3),
    SHORT(short.class, Short.class, FAR + 6),
    BYTE(byte.class, Byte.class, FAR + 9);

    final Class<?> primitive;
    final Class<?> boxed;
    final int integerCost;

    Kind(Class<?> primitive, Class<?> boxed, int integerCost) {
      this.primitive = primitive;
      this.boxed = boxed;
      this.integerCost = integerCost;
    }
  }

  private static final int DOUBLE_DIGITS = 15;
  private static final int FLOAT_DIGITS = 6;

  private final Kind kind;

  ToNumber(Class<?> type) {
    super(type);
    kind = Objects.requireNonNull(kindOf(type));
  }

  static boolean handles(Class<?> type) {
    return kindOf(type) != null;
  }

  private static @Nullable Kind kindOf(Class<?> type) {
    for (Kind kind : Kind.values()) {
      if (kind.primitive == type || kind.boxed == type) {
        return kind;
      }
    }
    return null;
  }

  @Override
  int costOfPresent(Object value) {
    int cost = unboxedCost(value);
    return cost == IMPOSSIBLE || type == kind.primitive ? cost : cost + 2;
  }

  private int unboxedCost(Object value) {
    boolean floating = kind == Kind.DOUBLE || kind == Kind.FLOAT;
    boolean fractional = floating || kind == Kind.BIG_DECIMAL;
    boolean fits;
    if (value instanceof Double) {
      return floating ? kind.integerCost - FAR : fractional ? FAR : IMPOSSIBLE;
    } else if (value instanceof Long integer) {
      fits = integer == integer.intValue() || fractional || bits() >= Long.SIZE;
    } else if (value instanceof BigInteger) {
      fits = fractional || kind == Kind.BIG_INTEGER;
    } else {
      fits = fractional && value instanceof Rational;
    }
    return fits ? kind.integerCost : IMPOSSIBLE;
  }

  @Override
  Object convertPresent(Object value, Fiber fiber, int depth) {
    if (value instanceof Long integer) {
      if (type == long.class || type == Long.class) {
        return value;
      } else if ((type == int.class || type == Integer.class) && integer == integer.intValue()) {
        return integer.intValue();
      }
    } else if (value instanceof Double && (type == double.class || type == Double.class)) {
      return value;
    }
    return convertUnusual(value, fiber, depth);
  }

  private Object convertUnusual(Object value, Fiber fiber, int depth) {
    if (!(value instanceof Long
        || value instanceof Double
        || value instanceof BigInteger
        || value instanceof Rational)) {
      throw new Mismatch(noun(), value, depth);
    }
    Number number = (Number) value;
    if (kind == Kind.DOUBLE || kind == Kind.FLOAT) {
      return toFloating(number, depth);
    }
    return kind == Kind.BIG_DECIMAL ? toDecimal(number, fiber, depth) : toInteger(number, depth);
  }

  private Object toInteger(Number number, int depth) {
    BigInteger integer = integerOf(number);
    if (integer == null) {
      throw new Mismatch(noun(), number, depth);
    } else if (integer.bitLength() >= bits()) {
      throw new Mismatch("an integer that fits in " + bits() + " bits", number, depth);
    }
    return switch (kind) {
      case LONG -> (Object) integer.longValue();
      case INT -> (Object) integer.intValue();
      case SHORT -> (Object) integer.shortValue();
      case BYTE -> (Object) integer.byteValue();
      default -> integer;
    };
  }

  private static @Nullable BigInteger integerOf(Number number) {
    if (number instanceof Double real) {
      return real % 1 == 0 ? new BigDecimal(real).toBigInteger() : null;
    } else if (number instanceof Long integer) {
      return BigInteger.valueOf(integer);
    }
    return number instanceof BigInteger integer ? integer : null;
  }

  private int bits() {
    return switch (kind) {
      case LONG -> Long.SIZE;
      case INT -> Integer.SIZE;
      case SHORT -> Short.SIZE;
      case BYTE -> Byte.SIZE;
      default -> Integer.MAX_VALUE;
    };
  }

  private Object toFloating(Number number, int depth) {
    boolean single = kind == Kind.FLOAT;
    double rounded = single ? number.floatValue() : number.doubleValue();
    if (Double.isInfinite(rounded) && !(number instanceof Double real && real.isInfinite())) {
      throw new Mismatch("a number in the range of a " + kind.primitive, number, depth);
    } else if (losesDigits(number, rounded, single ? FLOAT_DIGITS : DOUBLE_DIGITS)) {
      throw new Mismatch(
          "a number that a " + kind.primitive + " holds (inexact rounds it)", number, depth);
    }
    return single ? (Object) (float) rounded : (Object) rounded;
  }

  /** An integer is kept if it is exact in binary, or has few enough digits to be read back. */
  private static boolean losesDigits(Number number, double rounded, int digits) {
    if (number instanceof Double || number instanceof Rational || Math.abs(rounded) < 1 << 24) {
      return false;
    }
    BigDecimal exact = new BigDecimal(integerOf(number));
    return exact.compareTo(new BigDecimal(rounded)) != 0
        && exact.compareTo(exact.round(new MathContext(digits))) != 0;
  }

  private static BigDecimal toDecimal(Number number, Fiber fiber, int depth) {
    if (number instanceof Double real) {
      if (!Double.isFinite(real)) {
        throw new Mismatch("a finite number", number, depth);
      }
      return BigDecimal.valueOf(real);
    } else if (number instanceof Rational fraction) {
      long words =
          (fraction.numerator().bitLength() + (long) fraction.denominator().bitLength())
              / Long.SIZE;
      fiber.work(words * words);
      try {
        return new BigDecimal(fraction.numerator()).divide(new BigDecimal(fraction.denominator()));
      } catch (ArithmeticException endless) {
        throw new Mismatch("a number with a finite decimal form", number, depth);
      }
    }
    return new BigDecimal(integerOf(number));
  }

  @Override
  String noun() {
    return switch (kind) {
      case DOUBLE, FLOAT, BIG_DECIMAL -> "a real number";
      default -> "an exact integer";
    };
  }
}
