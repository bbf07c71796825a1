package dev.lambent.scheme.syntax;

import dev.lambent.scheme.source.Span;

/**
 * Any other datum in a program: a number, string, character, boolean or bytevector. A datum with a
 * label is also kept whole, as a value, because it may be shared or circular.
 */
public final class Literal extends Syntax {
  public final Object value;

  public Literal(Object value, Span span) {
    super(span);
    this.value = value;
  }
}
