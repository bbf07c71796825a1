package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Symbol;

/** One of the predicates of {@link Equality} as a value, for searches that work with any. */
public enum Equivalence {
  EQ,
  EQV,
  EQUAL;

  public boolean holds(Meter meter, Object a, Object b) {
    if (this == EQUAL) {
      return Equality.equal(meter, a, b);
    }
    return this == EQV ? Equality.eqv(a, b) : Equality.eq(a, b);
  }

  public int hash(Meter meter, Object value) {
    return this == EQUAL ? Equality.equalHash(meter, value) : Equality.eqvHash(value);
  }

  /** Returns true only if nothing but the very same object is equivalent to {@code value}. */
  public boolean isIdentityFor(Object value) {
    if (value instanceof Symbol || value instanceof Char) {
      return true;
    }
    return this != EQUAL && !Numbers.isNumber(value);
  }
}
