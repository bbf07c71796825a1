package dev.lambent.scheme.syntax;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.source.Span;

/** A symbol in a program. */
public final class Identifier extends Syntax {
  public final Symbol symbol;

  public Identifier(Symbol symbol, Span span) {
    super(span);
    this.symbol = symbol;
  }
}
