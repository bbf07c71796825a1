package dev.lambent.scheme.syntax;

import dev.lambent.scheme.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list in a program. A dotted one has a tail. */
public final class ListSyntax extends Syntax {
  public final List<Syntax> items;
  public final @Nullable Syntax tail;

  private ListSyntax(List<Syntax> items, @Nullable Syntax tail, Span span) {
    super(span);
    this.items = items;
    this.tail = tail;
  }

  /** Returns the list; a tail that is itself a list is joined on. Takes over {@code items}. */
  public static Syntax of(List<Syntax> items, @Nullable Syntax tail, Span span) {
    if (tail != null && items.isEmpty()) {
      return tail;
    }
    if (tail instanceof ListSyntax rest) {
      List<Syntax> joined = new ArrayList<>(items);
      joined.addAll(rest.items);
      return new ListSyntax(joined, rest.tail, span);
    }
    return new ListSyntax(items, tail, span);
  }
}
