package dev.lambent.scheme.expander;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.ToDatum;
import dev.lambent.scheme.syntax.ToSyntax;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Meter;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A macro made by {@code define-macro}: a procedure from the operands, as plain data, to the
 * expansion. It is not hygienic itself, but spoils the hygiene of other macros as little as it can:
 * a symbol that was in the operands goes back to being the identifier that it was there.
 */
final class DataMacro extends Macro {
  private final Applicable transformer;

  /** The operands as the definition wrote them, and their count, if it did. */
  private final @Nullable Syntax header;

  private final @Nullable Formals formals;

  DataMacro(Applicable transformer, @Nullable Syntax header, @Nullable Formals formals) {
    this.transformer = transformer;
    this.header = header;
    this.formals = formals;
  }

  @Override
  public Syntax rewrite(Syntax use, Identifier keyword, Expander expander) {
    if (!(use instanceof ListSyntax list)) {
      throw Expander.notAValue(keyword);
    } else if (list.tail != null || (formals != null && !formals.accepts(list.items.size() - 1))) {
      throw use.span.syntaxError(
          keyword.brief()
              + ": expected "
              + (header == null ? "a list of operands" : header.brief())
              + ", got "
              + use.brief());
    }
    Origins origins = new Origins(expander.effort);
    Object[] operands = Cons.toArray(expander.effort, origins.convert(list.drop(1)));
    Object result = Invocation.call(expander, use.span, transformer, operands);
    return new ToSyntax(use.span, expander.effort) {
      @Override
      protected Identifier identifier(Symbol symbol, Span span) {
        return origins.identifiers.getOrDefault(symbol, keyword).sibling(symbol, span);
      }

      @Override
      protected Span spanOf(Object container, Span around) {
        return origins.spans.getOrDefault(container, around);
      }
    }.convert(result);
  }

  /** Makes the data, and remembers where its symbols and lists came from. */
  private static final class Origins extends ToDatum {
    final Map<Symbol, Identifier> identifiers = new HashMap<>();
    final IdentityHashMap<Object, Span> spans = new IdentityHashMap<>();

    Origins(Meter meter) {
      super(meter);
    }

    @Override
    protected Object start(Syntax syntax) {
      Object datum = super.start(syntax);
      if (syntax instanceof Identifier name) {
        identifiers.putIfAbsent(name.symbol, name);
      } else if (datum instanceof Cons) {
        spans.put(datum, syntax.span);
      }
      return datum;
    }
  }
}
