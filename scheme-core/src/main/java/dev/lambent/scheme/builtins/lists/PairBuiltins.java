package dev.lambent.scheme.builtins.lists;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Printer;

/** Pairs, and the compositions of {@code car} and {@code cdr} (R7RS 6.4). */
final class PairBuiltins {
  private PairBuiltins() {}

  /** Returns whether {@code object} is a pair. */
  @Builtin("pair?")
  static boolean isPair(Object object) {
    return object instanceof Cons;
  }

  /** Returns a new pair of {@code car} and {@code cdr}. */
  @Builtin("cons")
  static Object cons(Object car, Object cdr) {
    return new Cons(car, cdr);
  }

  /** Returns the first part of {@code pair}. */
  @Builtin("car")
  static Object car(Cons pair) {
    return pair.car;
  }

  /** Returns the second part of {@code pair}. */
  @Builtin("cdr")
  static Object cdr(Cons pair) {
    return pair.cdr;
  }

  /**
   * Stores {@code object} as the first part of {@code pair}, which must not be a library's literal.
   */
  @Builtin("set-car!")
  static void setCar(Cons pair, Object object) {
    pair.setCar(object);
  }

  /**
   * Stores {@code object} as the second part of {@code pair}, which must not be a library's
   * literal.
   */
  @Builtin("set-cdr!")
  static void setCdr(Cons pair, Object object) {
    pair.setCdr(object);
  }

  /** Returns the car of the car of {@code pair}. */
  @Builtin("caar")
  static Object caar(Cons pair) {
    return in(pair, pair.car).car;
  }

  /** Returns the car of the cdr of {@code pair}. */
  @Builtin("cadr")
  static Object cadr(Cons pair) {
    return in(pair, pair.cdr).car;
  }

  /** Returns the cdr of the car of {@code pair}. */
  @Builtin("cdar")
  static Object cdar(Cons pair) {
    return in(pair, pair.car).cdr;
  }

  /** Returns the cdr of the cdr of {@code pair}. */
  @Builtin("cddr")
  static Object cddr(Cons pair) {
    return in(pair, pair.cdr).cdr;
  }

  /** Returns the car of the car of the car of {@code pair}. */
  @Builtin("caaar")
  static Object caaar(Cons pair) {
    return in(pair, in(pair, pair.car).car).car;
  }

  /** Returns the car of the car of the cdr of {@code pair}. */
  @Builtin("caadr")
  static Object caadr(Cons pair) {
    return in(pair, in(pair, pair.cdr).car).car;
  }

  /** Returns the car of the cdr of the car of {@code pair}. */
  @Builtin("cadar")
  static Object cadar(Cons pair) {
    return in(pair, in(pair, pair.car).cdr).car;
  }

  /** Returns the car of the cdr of the cdr of {@code pair}. */
  @Builtin("caddr")
  static Object caddr(Cons pair) {
    return in(pair, in(pair, pair.cdr).cdr).car;
  }

  /** Returns the cdr of the car of the car of {@code pair}. */
  @Builtin("cdaar")
  static Object cdaar(Cons pair) {
    return in(pair, in(pair, pair.car).car).cdr;
  }

  /** Returns the cdr of the car of the cdr of {@code pair}. */
  @Builtin("cdadr")
  static Object cdadr(Cons pair) {
    return in(pair, in(pair, pair.cdr).car).cdr;
  }

  /** Returns the cdr of the cdr of the car of {@code pair}. */
  @Builtin("cddar")
  static Object cddar(Cons pair) {
    return in(pair, in(pair, pair.car).cdr).cdr;
  }

  /** Returns the cdr of the cdr of the cdr of {@code pair}. */
  @Builtin("cdddr")
  static Object cdddr(Cons pair) {
    return in(pair, in(pair, pair.cdr).cdr).cdr;
  }

  /** Returns the car of the car of the car of the car of {@code pair}. */
  @Builtin("caaaar")
  static Object caaaar(Cons pair) {
    return in(pair, in(pair, in(pair, pair.car).car).car).car;
  }

  /** Returns the car of the car of the car of the cdr of {@code pair}. */
  @Builtin("caaadr")
  static Object caaadr(Cons pair) {
    return in(pair, in(pair, in(pair, pair.cdr).car).car).car;
  }

  /** Returns the car of the car of the cdr of the car of {@code pair}. */
  @Builtin("caadar")
  static Object caadar(Cons pair) {
    return in(pair, in(pair, in(pair, pair.car).cdr).car).car;
  }

  /** Returns the car of the car of the cdr of the cdr of {@code pair}. */
  @Builtin("caaddr")
  static Object caaddr(Cons pair) {
    return in(pair, in(pair, in(pair, pair.cdr).cdr).car).car;
  }

  /** Returns the car of the cdr of the car of the car of {@code pair}. */
  @Builtin("cadaar")
  static Object cadaar(Cons pair) {
    return in(pair, in(pair, in(pair, pair.car).car).cdr).car;
  }

  /** Returns the car of the cdr of the car of the cdr of {@code pair}. */
  @Builtin("cadadr")
  static Object cadadr(Cons pair) {
    return in(pair, in(pair, in(pair, pair.cdr).car).cdr).car;
  }

  /** Returns the car of the cdr of the cdr of the car of {@code pair}. */
  @Builtin("caddar")
  static Object caddar(Cons pair) {
    return in(pair, in(pair, in(pair, pair.car).cdr).cdr).car;
  }

  /** Returns the car of the cdr of the cdr of the cdr of {@code pair}. */
  @Builtin("cadddr")
  static Object cadddr(Cons pair) {
    return in(pair, in(pair, in(pair, pair.cdr).cdr).cdr).car;
  }

  /** Returns the cdr of the car of the car of the car of {@code pair}. */
  @Builtin("cdaaar")
  static Object cdaaar(Cons pair) {
    return in(pair, in(pair, in(pair, pair.car).car).car).cdr;
  }

  /** Returns the cdr of the car of the car of the cdr of {@code pair}. */
  @Builtin("cdaadr")
  static Object cdaadr(Cons pair) {
    return in(pair, in(pair, in(pair, pair.cdr).car).car).cdr;
  }

  /** Returns the cdr of the car of the cdr of the car of {@code pair}. */
  @Builtin("cdadar")
  static Object cdadar(Cons pair) {
    return in(pair, in(pair, in(pair, pair.car).cdr).car).cdr;
  }

  /** Returns the cdr of the car of the cdr of the cdr of {@code pair}. */
  @Builtin("cdaddr")
  static Object cdaddr(Cons pair) {
    return in(pair, in(pair, in(pair, pair.cdr).cdr).car).cdr;
  }

  /** Returns the cdr of the cdr of the car of the car of {@code pair}. */
  @Builtin("cddaar")
  static Object cddaar(Cons pair) {
    return in(pair, in(pair, in(pair, pair.car).car).cdr).cdr;
  }

  /** Returns the cdr of the cdr of the car of the cdr of {@code pair}. */
  @Builtin("cddadr")
  static Object cddadr(Cons pair) {
    return in(pair, in(pair, in(pair, pair.cdr).car).cdr).cdr;
  }

  /** Returns the cdr of the cdr of the cdr of the car of {@code pair}. */
  @Builtin("cdddar")
  static Object cdddar(Cons pair) {
    return in(pair, in(pair, in(pair, pair.car).cdr).cdr).cdr;
  }

  /** Returns the cdr of the cdr of the cdr of the cdr of {@code pair}. */
  @Builtin("cddddr")
  static Object cddddr(Cons pair) {
    return in(pair, in(pair, in(pair, pair.cdr).cdr).cdr).cdr;
  }

  /** Returns {@code part}, which was found inside {@code whole} and must be a pair. */
  private static Cons in(Cons whole, Object part) {
    if (part instanceof Cons pair) {
      return pair;
    }
    throw notPair(whole, part);
  }

  private static Fault notPair(Cons whole, Object part) {
    return Fault.of(
        "expected a pair, got " + Printer.brief(part) + " inside " + Printer.brief(whole));
  }
}
