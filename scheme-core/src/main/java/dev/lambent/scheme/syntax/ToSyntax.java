package dev.lambent.scheme.syntax;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeVector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns data into syntax, as {@code eval} does, without recursion. Syntax inside the data stays as
 * it is. Shared parts are converted once, and a part that contains itself becomes a circular {@link
 * Literal}. Lists and vectors remember their data, so that quoting them gives the very same object.
 */
public class ToSyntax {
  private static final int ITEM_BYTES = 32;
  private static final int CONTAINER_BYTES = 96;

  private final Span outermost;
  private final Meter meter;

  /** What each list and vector became. While one is open, meeting it again means a cycle. */
  private final IdentityHashMap<Object, Syntax> seen = new IdentityHashMap<>(4);

  private final ArrayDeque<Container> open = new ArrayDeque<>();

  /** Prepares to make syntax that has the position {@code span}. */
  public ToSyntax(Span span, Meter meter) {
    outermost = span;
    this.meter = meter;
  }

  /** Prepares to make syntax whose symbols are as if written where {@code context} was. */
  public static ToSyntax beside(Identifier context, Span span, Meter meter) {
    return new ToSyntax(span, meter) {
      @Override
      protected Identifier identifier(Symbol symbol, Span at) {
        meter.allocate((long) ITEM_BYTES * context.generation());
        return context.sibling(symbol, at);
      }
    };
  }

  /** Returns the identifier for a symbol in the data. */
  protected Identifier identifier(Symbol symbol, Span at) {
    return new Identifier(symbol, at);
  }

  /** Returns the position of a list or vector in the data, given that of what is around it. */
  protected Span spanOf(Object container, Span around) {
    return around;
  }

  public final Syntax convert(Object datum) {
    Syntax done = start(datum);
    while (true) {
      if (done != null && open.isEmpty()) {
        return done;
      }
      Container container = open.element();
      if (done != null) {
        container.add(done);
      }
      int next = container.items.size();
      done = next < container.parts.size() ? start(container.parts.get(next)) : finish(open.pop());
    }
  }

  /** Returns the syntax for {@code datum}, or opens it and returns null. */
  private @Nullable Syntax start(Object datum) {
    meter.allocate(ITEM_BYTES);
    Span span = open.isEmpty() ? outermost : open.element().span;
    if (datum instanceof Syntax syntax) {
      return syntax;
    } else if (datum instanceof Symbol symbol) {
      return identifier(symbol, span);
    } else if (datum == EmptyList.NIL) {
      return new ListSyntax(List.of(), null, datum, span);
    } else if (!(datum instanceof Cons || datum instanceof SchemeVector)) {
      return new Literal(datum, span);
    }
    Syntax known = seen.get(datum);
    if (known != null) {
      return known;
    }
    meter.allocate(CONTAINER_BYTES);
    Literal circular = new Literal(datum, true, span);
    seen.put(datum, circular);
    Span own = spanOf(datum, span);
    Container container =
        datum instanceof SchemeVector vector
            ? new Container(vector, Arrays.asList(vector.items), false, own)
            : list(datum, own);
    if (container == null) {
      return circular;
    }
    open.push(container);
    return null;
  }

  /** Returns the parts of a list, or null if it has no end. */
  private @Nullable Container list(Object list, Span span) {
    List<Object> parts = new ArrayList<>();
    Object mark = null;
    Object rest = list;
    for (; rest instanceof Cons pair; rest = pair.cdr) {
      if (pair == mark) {
        return null;
      } else if (Cons.isMarkMoved(parts.size())) {
        mark = pair;
      }
      meter.allocate(Integer.BYTES);
      parts.add(pair.car);
    }
    if (rest != EmptyList.NIL) {
      parts.add(rest);
    }
    return new Container(list, parts, rest != EmptyList.NIL, span);
  }

  private Syntax finish(Container container) {
    List<Syntax> items = container.items;
    Span span = container.span;
    Object datum = container.plain ? container.datum : null;
    Syntax syntax;
    if (container.datum instanceof SchemeVector) {
      syntax = new VectorSyntax(items, datum, span);
    } else {
      Syntax tail = container.dotted ? items.remove(items.size() - 1) : null;
      syntax =
          tail instanceof ListSyntax
              ? ListSyntax.of(items, tail, span, meter)
              : new ListSyntax(items, tail, datum, span);
    }
    seen.put(container.datum, syntax);
    return syntax;
  }

  /** A list or vector, some of whose parts have been converted. */
  private static final class Container {
    final Object datum;
    final List<Object> parts;
    final boolean dotted;
    final Span span;
    final List<Syntax> items = new ArrayList<>();

    /** Whether there is no syntax anywhere inside the datum. */
    boolean plain = true;

    Container(Object datum, List<Object> parts, boolean dotted, Span span) {
      this.span = span;
      this.datum = datum;
      this.parts = parts;
      this.dotted = dotted;
    }

    void add(Syntax item) {
      if (parts.get(items.size()) instanceof Syntax
          || (item instanceof ListSyntax list && list.datum == null)
          || (item instanceof VectorSyntax vector && vector.datum == null)) {
        plain = false;
      }
      items.add(item);
    }
  }
}
