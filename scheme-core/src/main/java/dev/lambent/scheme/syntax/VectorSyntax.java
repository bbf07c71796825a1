package dev.lambent.scheme.syntax;

import dev.lambent.scheme.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vector in a program. */
public final class VectorSyntax extends Syntax {
  public final List<Syntax> items;

  /** The data that this was made from, which quoting gives back. */
  final @Nullable Object datum;

  public VectorSyntax(List<Syntax> items, Span span) {
    this(items, null, span);
  }

  VectorSyntax(List<Syntax> items, @Nullable Object datum, Span span) {
    super(span);
    this.items = items;
    this.datum = datum;
  }

  @Override
  void appendTo(StringBuilder text) {
    appendItems(items, null, text.append('#'));
  }
}
