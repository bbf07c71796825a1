package dev.lambent.scheme.syntax;

import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.value.Noun;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A datum of a program, with the place it came from. Immutable. */
@Noun("a syntax object")
public abstract sealed class Syntax permits Identifier, ListSyntax, VectorSyntax, Literal {
  private static final int BRIEF_LENGTH = 60;

  public final Span span;

  Syntax(Span span) {
    this.span = span;
  }

  /** Returns the start of the datum in Scheme notation, in bounded time, for an error message. */
  public final String brief() {
    StringBuilder text = new StringBuilder();
    appendTo(text);
    return text.toString();
  }

  abstract void appendTo(StringBuilder text);

  /** Each level adds a character, so the bound on the length bounds the recursion too. */
  static void appendItems(List<Syntax> items, @Nullable Syntax tail, StringBuilder text) {
    text.append('(');
    for (int i = 0; i < items.size(); i++) {
      text.append(i == 0 ? "" : " ");
      if (text.length() > BRIEF_LENGTH) {
        text.append("...)");
        return;
      }
      items.get(i).appendTo(text);
    }
    if (tail != null) {
      tail.appendTo(text.append(" . "));
    }
    text.append(')');
  }

  @Override
  public final String toString() {
    return "#<syntax " + brief() + ">";
  }
}
