package dev.lambent.scheme.syntax;

import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.value.Printer;

/**
 * Any other datum in a program: a number, string, character, boolean or bytevector. A datum with a
 * label is also kept whole, as a value, because it may be shared or circular.
 */
public final class Literal extends Syntax {
  public final Object value;

  /** Whether the value is known to contain itself, and so can only be quoted. */
  public final boolean circular;

  public Literal(Object value, Span span) {
    this(value, false, span);
  }

  Literal(Object value, boolean circular, Span span) {
    super(span);
    this.value = value;
    this.circular = circular;
  }

  /** Returns the same datum at another place. */
  public Literal at(Span place) {
    return new Literal(value, circular, place);
  }

  @Override
  void appendTo(StringBuilder text) {
    text.append(Printer.brief(value));
  }
}
