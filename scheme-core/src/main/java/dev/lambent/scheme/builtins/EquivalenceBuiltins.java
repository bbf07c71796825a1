package dev.lambent.scheme.builtins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Equality;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Special;

/** Equivalence predicates and booleans (R7RS 6.1 and 6.3). */
final class EquivalenceBuiltins {
  private EquivalenceBuiltins() {}

  /**
   * Returns whether {@code a} and {@code b} are the same object. Equal characters always are, and
   * so are eqv? inexact reals, and equal exact integers that fit in 64 bits.
   */
  @Builtin("eq?")
  static boolean isEq(Object a, Object b) {
    return Equality.eq(a, b);
  }

  /**
   * Returns whether {@code a} and {@code b} are one object, or numbers of one exactness and value.
   */
  @Builtin("eqv?")
  static boolean isEqv(Object a, Object b) {
    return Equality.eqv(a, b);
  }

  /**
   * Returns whether {@code a} and {@code b} are eqv?, or pairs, vectors, strings or bytevectors
   * with equal contents, which may be cyclic. Java objects compare with their equals method.
   */
  @Builtin("equal?")
  static boolean isEqual(Meter meter, Object a, Object b) {
    return Equality.equal(meter, a, b);
  }

  /** Returns whether {@code object} counts as false, as #f and java-null do. */
  @Builtin("not")
  static boolean not(Object object) {
    return !Special.isTrue(object);
  }

  /** Returns whether {@code object} is #t or #f. */
  @Builtin("boolean?")
  static boolean isBoolean(Object object) {
    return object instanceof Boolean;
  }

  /** Returns whether the booleans are all #t or all #f. */
  @Builtin("boolean=?")
  static boolean areSameBoolean(boolean a, boolean b, boolean... more) {
    boolean same = a == b;
    for (boolean next : more) {
      same &= next == a;
    }
    return same;
  }
}
