package dev.lambent.scheme.syntax;

import dev.lambent.scheme.source.Span;
import java.util.List;

/** A vector in a program. */
public final class VectorSyntax extends Syntax {
  public final List<Syntax> items;

  public VectorSyntax(List<Syntax> items, Span span) {
    super(span);
    this.items = items;
  }
}
