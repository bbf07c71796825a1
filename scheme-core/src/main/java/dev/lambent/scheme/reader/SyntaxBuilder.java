package dev.lambent.scheme.reader;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.VectorSyntax;
import java.util.ArrayList;
import java.util.List;

/** Makes syntax objects, which know their place in the source. */
final class SyntaxBuilder extends Builder {
  private final SourceText source;

  /** The offset in the source at which the parser's input starts. */
  private final int origin;

  SyntaxBuilder(SourceText source, int origin) {
    this.source = source;
    this.origin = origin;
  }

  @Override
  Object atom(Object value, long start, long end) {
    Span span = span(start, end);
    return value instanceof Symbol name ? new Identifier(name, span) : new Literal(value, span);
  }

  @Override
  Object list(Object[] items, int from, int to, boolean dotted, long start, long end) {
    Syntax tail = dotted ? (Syntax) items[to - 1] : null;
    return ListSyntax.of(forms(items, from, dotted ? to - 1 : to), tail, span(start, end));
  }

  @Override
  Object vector(Object[] items, int from, int to, long start, long end) {
    return new VectorSyntax(forms(items, from, to), span(start, end));
  }

  private static List<Syntax> forms(Object[] items, int from, int to) {
    List<Syntax> forms = new ArrayList<>(to - from);
    for (int i = from; i < to; i++) {
      forms.add((Syntax) items[i]);
    }
    return forms;
  }

  private Span span(long start, long end) {
    return new Span(source, origin + (int) start, origin + (int) end);
  }
}
