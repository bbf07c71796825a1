package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Symbol;
import java.math.BigInteger;
import java.util.Arrays;

/** The three equivalences of R7RS 6.1, and a hash that agrees with each. */
@SuppressWarnings("ReferenceEquality")
public final class Equality {
  private Equality() {}

  /** Returns {@code eq?}: identity, but by value for the numbers that compiled code unboxes. */
  public static boolean eq(Object a, Object b) {
    return a == b
        || (a instanceof Long x && b instanceof Long y && x.longValue() == y.longValue())
        || (a instanceof Double real && real.equals(b));
  }

  /** Returns {@code eqv?}: identity, except that numbers compare by exactness and value. */
  public static boolean eqv(Object a, Object b) {
    if (a == b) {
      return true;
    } else if (a instanceof Long x) {
      return b instanceof Long y && x.longValue() == y.longValue();
    }
    return Numbers.isNumber(a) && a.equals(b);
  }

  /** Returns {@code equal?}. It ends on cyclic data. Java objects compare with {@code equals}. */
  public static boolean equal(Meter meter, Object a, Object b) {
    if (a == b) {
      return true;
    }
    return isCompound(a) ? StructureComparison.equal(meter, a, b) : equalAtoms(meter, a, b);
  }

  /** Returns a hash that agrees with {@link #eq} and with {@link #eqv}. */
  public static int eqvHash(Object value) {
    if (value instanceof Long integer) {
      return fold(integer);
    } else if (value instanceof Symbol symbol) {
      return symbol.name().hashCode();
    } else if (value instanceof Char c) {
      return c.codePoint;
    } else if (value instanceof Double real) {
      return fold(Long.reverse(Double.doubleToLongBits(real)));
    } else if (value instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    return Numbers.isNumber(value) || value instanceof Boolean
        ? value.hashCode()
        : System.identityHashCode(value);
  }

  /** Returns a hash that agrees with {@link #equal}. It ends on cyclic data. */
  public static int equalHash(Meter meter, Object value) {
    return isCompound(value) ? StructureHash.of(meter, value) : atomHash(meter, value);
  }

  static boolean isCompound(Object value) {
    return value instanceof Cons || value instanceof SchemeVector;
  }

  /** Returns {@code equal?}, where {@code a} is neither a pair nor a vector. */
  static boolean equalAtoms(Meter meter, Object a, Object b) {
    if (a instanceof Long || a instanceof Symbol) {
      return eq(a, b);
    } else if (a instanceof SchemeString x) {
      meter.work(x.length() / Long.BYTES);
      return b instanceof SchemeString y && x.hasSameText(y);
    } else if (a instanceof byte[] x) {
      meter.work(x.length / Long.BYTES);
      return b instanceof byte[] y && Arrays.equals(x, y);
    } else if (a instanceof BigInteger big) {
      meter.work(big.bitLength() / Long.SIZE);
    }
    return a.equals(b);
  }

  /** Returns the hash for {@link #equalAtoms}. */
  static int atomHash(Meter meter, Object value) {
    if (value instanceof Long || value instanceof Symbol) {
      return eqvHash(value);
    } else if (value instanceof SchemeString string) {
      meter.work(string.length());
      return string.textHash();
    } else if (value instanceof byte[] bytes) {
      meter.work(bytes.length);
      return Arrays.hashCode(bytes);
    } else if (value instanceof BigInteger big) {
      meter.work(big.bitLength() / Long.SIZE);
    }
    return value instanceof Char || value instanceof Double || value instanceof Enum<?>
        ? eqvHash(value)
        : value.hashCode();
  }

  /** Keeps consecutive integers consecutive, and lets no high half cancel a low one. */
  private static int fold(long bits) {
    return (int) bits + (int) (bits >>> Integer.SIZE) * StructureHash.SCRAMBLE;
  }
}
