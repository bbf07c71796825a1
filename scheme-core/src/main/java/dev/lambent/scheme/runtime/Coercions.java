package dev.lambent.scheme.runtime;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Numbers;
import dev.lambent.scheme.value.SchemeString;
import java.math.BigInteger;

/** Checks an argument of a builtin against its parameter's type. Positions count from 1. */
public final class Coercions {
  private Coercions() {}

  /** Throws the complaint; it has a result so that it can stand in an expression. */
  @SuppressWarnings("DoNotCallSuggester")
  public static Object reject(String noun, int position, Object value) {
    throw Fault.expected(noun, position, value);
  }

  public static int toInt(Object value, int position) {
    if (value instanceof Long integer && integer == integer.intValue()) {
      return integer.intValue();
    }
    throw notInteger(Integer.SIZE, value, position);
  }

  public static long toLong(Object value, int position) {
    if (value instanceof Long integer) {
      return integer;
    }
    throw notInteger(Long.SIZE, value, position);
  }

  private static Fault notInteger(int bits, Object value, int position) {
    boolean integer = value instanceof Long || value instanceof BigInteger;
    return Fault.expected(
        integer ? "an integer that fits in " + bits + " bits" : "an exact integer",
        position,
        value);
  }

  public static double toDouble(Object value, int position) {
    if (Numbers.isReal(value)) {
      return Numbers.toDouble(value);
    }
    throw Fault.expected("a real number", position, value);
  }

  public static boolean toBoolean(Object value, int position) {
    return (Boolean) (value instanceof Boolean ? value : reject("a boolean", position, value));
  }

  public static byte[] toBytevector(Object value, int position) {
    return (byte[]) (value instanceof byte[] ? value : reject("a bytevector", position, value));
  }

  public static String toText(Object value, int position) {
    return (value instanceof SchemeString ? value : reject("a string", position, value)).toString();
  }

  public static Symbol toSymbol(Object value, int position) {
    return (Symbol) (value instanceof Symbol ? value : reject("a symbol", position, value));
  }
}
