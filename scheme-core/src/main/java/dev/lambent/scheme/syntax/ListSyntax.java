package dev.lambent.scheme.syntax;

import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.value.Meter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list in a program. A dotted one has a tail. */
public final class ListSyntax extends Syntax {
  public final List<Syntax> items;
  public final @Nullable Syntax tail;

  /** The data that this was made from, which quoting gives back. */
  final @Nullable Object datum;

  ListSyntax(List<Syntax> items, @Nullable Syntax tail, @Nullable Object datum, Span span) {
    super(span);
    this.items = items;
    this.tail = tail;
    this.datum = datum;
  }

  /** Returns the list; a tail that is itself a list is joined on. Takes over {@code items}. */
  public static Syntax of(List<Syntax> items, @Nullable Syntax tail, Span span) {
    return of(items, tail, span, Meter.NONE);
  }

  /** The same, telling {@code meter} of what must be copied. */
  public static Syntax of(List<Syntax> items, @Nullable Syntax tail, Span span, Meter meter) {
    if (tail != null && items.isEmpty()) {
      return tail;
    }
    if (tail instanceof ListSyntax rest) {
      return new ListSyntax(SharedItems.join(items, rest.items, meter), rest.tail, null, span);
    }
    return new ListSyntax(items, tail, null, span);
  }

  /** Returns the items from {@code index} on, sharing them. */
  public List<Syntax> itemsFrom(int index) {
    return SharedItems.drop(items, index);
  }

  /** Returns what follows the first {@code count} items: a list, or the tail alone. */
  public Syntax drop(int count) {
    if (count < items.size()) {
      Span first = items.get(count).span;
      boolean inside =
          first.source() == span.source()
              && first.start() > span.start()
              && first.end() <= span.end();
      Span rest = inside ? new Span(span.source(), first.start(), span.end()) : span;
      return new ListSyntax(itemsFrom(count), tail, null, rest);
    }
    return tail != null ? tail : new ListSyntax(List.of(), null, null, span);
  }

  /** Returns the first item if it is an identifier. */
  public @Nullable Identifier head() {
    return !items.isEmpty() && items.get(0) instanceof Identifier head ? head : null;
  }

  @Override
  void appendTo(StringBuilder text) {
    appendItems(items, tail, text);
  }
}
