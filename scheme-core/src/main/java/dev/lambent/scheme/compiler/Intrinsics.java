package dev.lambent.scheme.compiler;

import dev.lambent.scheme.runtime.Box;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.RecordInstance;
import dev.lambent.scheme.value.RecordType;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.SchemeVector;
import dev.lambent.scheme.value.Special;
import dev.lambent.scheme.value.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The small methods that compiled code calls, and HotSpot inlines. Each does the usual case of a
 * builtin and throws in any other, which leaves that case to the builtin itself. Those whose name
 * begins with {@code set} have an effect.
 */
final class Intrinsics {
  @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and no one reads it.
  private static final RuntimeException WRONG_GUESS = new WrongGuess();

  @SuppressWarnings("serial")
  private static final class WrongGuess extends RuntimeException {
    WrongGuess() {
      super(null, null, false, false);
    }
  }

  private Intrinsics() {}

  private static void require(boolean guess) {
    if (!guess) {
      throw WRONG_GUESS;
    }
  }

  @SuppressWarnings("DoNotCallSuggester")
  static Object unexpected() {
    throw WRONG_GUESS;
  }

  static boolean step(Fiber fiber) {
    fiber.count(1);
    return true;
  }

  static boolean limitedStep(Fiber fiber) {
    fiber.count(1);
    require(!fiber.isOverdrawn());
    return true;
  }

  static int tailDepth(int depth) {
    return depth - depth / 32;
  }

  static void expect(Object actual, Object expected) {
    require(actual == expected);
  }

  static Closure closureOf(Object callee, Prototype expected) {
    Closure closure = (Closure) callee;
    require(closure.prototype == expected);
    return closure;
  }

  static Object global(Cell cell) {
    return Objects.requireNonNull(cell.get());
  }

  static Object setGlobal(Object operand, Object value) {
    Cell cell = (Cell) operand;
    require(cell.isPlainVariable());
    cell.define(value);
    return Special.UNSPECIFIED;
  }

  static Object box(@Nullable Object value) {
    return new Box(value);
  }

  static Object unbox(Object box) {
    return Objects.requireNonNull(((Box) box).value);
  }

  static Closure closure(Prototype prototype, Object v0, Object v1, Object v2, Object v3) {
    Closure closure = new Closure(prototype);
    closure.v0 = v0;
    closure.v1 = v1;
    closure.v2 = v2;
    closure.v3 = v3;
    return closure;
  }

  static Object cons(Object car, Object cdr) {
    return new Cons(car, cdr);
  }

  static Object vector(Object[] items) {
    return new SchemeVector(items);
  }

  static Object values(Object[] items) {
    return Values.of(items);
  }

  static Object checkValues(Object result, long count, Object rest) {
    int actual = Values.count(result);
    require(actual == count || (actual > count && Special.isTrue(rest)));
    return result;
  }

  static Object valueRef(Object result, long index) {
    return Values.get(result, (int) index);
  }

  static Object setCar(Object pair, Object value) {
    ((Cons) pair).setCar(value);
    return Special.UNSPECIFIED;
  }

  static Object setCdr(Object pair, Object value) {
    ((Cons) pair).setCdr(value);
    return Special.UNSPECIFIED;
  }

  private static int index(long index) {
    require((int) index == index);
    return (int) index;
  }

  static long vectorLength(Object vector) {
    return ((SchemeVector) vector).items.length;
  }

  static long stringLength(Object string) {
    return ((SchemeString) string).length();
  }

  static Object stringRef(Object string, long index) {
    return Char.of(((SchemeString) string).codePointAt(index(index)));
  }

  static Object setString(Object string, long index, Object character) {
    ((SchemeString) string).set(index(index), ((Char) character).codePoint);
    return Special.UNSPECIFIED;
  }

  static long codePoint(Object character) {
    return ((Char) character).codePoint;
  }

  static long bytevectorLength(Object bytevector) {
    return ((byte[]) bytevector).length;
  }

  static long bytevectorRef(Object bytevector, long index) {
    return ((byte[]) bytevector)[index(index)] & 0xFF;
  }

  static Object setBytevector(Object bytevector, long index, long value) {
    require(value >>> Byte.SIZE == 0);
    ((byte[]) bytevector)[index(index)] = (byte) value;
    return Special.UNSPECIFIED;
  }

  static boolean isRecord(Object value, RecordType type) {
    return value instanceof RecordInstance record && record.type == type;
  }

  static RecordInstance record(Object value, RecordType type) {
    RecordInstance record = (RecordInstance) value;
    require(record.type == type);
    return record;
  }

  static Object narrowRecord(RecordType type, Object f0, Object f1, Object f2, Object f3) {
    return new RecordInstance(type, f0, f1, f2, f3);
  }

  static RecordInstance wideRecord(RecordType type) {
    return new RecordInstance.Wide(type);
  }

  static boolean increase(long a, long b, long c) {
    return a < b && b < c;
  }

  static boolean areOrdered(long a, long b, long c) {
    return a <= b && b <= c;
  }

  static boolean areOrdered(Object a, Object b, Object c) {
    return areOrdered(codePoint(a), codePoint(b), codePoint(c));
  }

  static boolean isEven(long n) {
    return (n & 1) == 0;
  }

  static boolean isOdd(long n) {
    return (n & 1) != 0;
  }

  static long quotient(long dividend, long divisor) {
    return divisor == -1 ? Math.negateExact(dividend) : dividend / divisor;
  }

  static long remainder(long dividend, long divisor) {
    return dividend % divisor;
  }

  static long divideEvenly(long dividend, long divisor) {
    require(dividend % divisor == 0);
    return quotient(dividend, divisor);
  }

  /** Dividing by an exact zero is an error, even if the dividend is inexact. */
  static long divisor(long n) {
    require(n != 0);
    return n;
  }

  static long square(long n) {
    return Math.multiplyExact(n, n);
  }

  static double square(double x) {
    return x * x;
  }

  static double negate(double x) {
    return -x;
  }

  static double sqrt(double x) {
    require(!(x < 0));
    return Math.sqrt(x);
  }

  static double inexact(long n) {
    return (double) n;
  }

  static long exact(double x) {
    long n = (long) x;
    require((double) n == x && n != Long.MAX_VALUE);
    return n;
  }

  static long and(long a, long b) {
    return a & b;
  }

  static long or(long a, long b) {
    return a | b;
  }

  static long xor(long a, long b) {
    return a ^ b;
  }

  static long shift(long n, long count) {
    if (count <= 0) {
      return n >> -Math.max(count, 1 - Long.SIZE);
    }
    require(n == 0 || (count < Long.SIZE && n << count >> count == n));
    return n << count;
  }
}
