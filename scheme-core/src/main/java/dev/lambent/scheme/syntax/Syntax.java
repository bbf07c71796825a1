package dev.lambent.scheme.syntax;

import dev.lambent.scheme.source.Span;

/** A datum of a program, with the place it came from. Immutable. */
public abstract sealed class Syntax permits Identifier, ListSyntax, VectorSyntax, Literal {
  public final Span span;

  Syntax(Span span) {
    this.span = span;
  }
}
