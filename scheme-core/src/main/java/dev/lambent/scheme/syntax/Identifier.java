package dev.lambent.scheme.syntax;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.value.Noun;
import dev.lambent.scheme.value.Printer;
import org.jspecify.annotations.Nullable;

/**
 * A symbol in a program. One that a macro introduced is a renaming: it carries the identifier in
 * the macro's template, and the place where that one has its meaning. A binding of the renaming
 * captures only what the same expansion introduced, and without one it means what the original
 * means at home. That is all of hygiene: a macro's input is never walked or marked.
 */
@Noun("an identifier")
public final class Identifier extends Syntax {
  /** Where a template was written. The expander knows what is bound there. */
  public interface Home {}

  /** What a renamed identifier stands for, unless it is bound itself. */
  public record Renaming(Identifier original, Home home, Alias alias, int generation) {}

  public final Symbol symbol;
  public final @Nullable Renaming renaming;

  public Identifier(Symbol symbol, Span span) {
    this(symbol, null, span);
  }

  private Identifier(Symbol symbol, @Nullable Renaming renaming, Span span) {
    super(span);
    this.symbol = symbol;
    this.renaming = renaming;
  }

  /** Returns the same object for two identifiers just if a binding of one captures the other. */
  public Object key() {
    return renaming == null ? symbol : renaming.alias;
  }

  /** Returns how many times this has been renamed. */
  public int generation() {
    return renaming == null ? 0 : renaming.generation;
  }

  /** Returns this as the expansion {@code mark} introduces it, from a template at {@code home}. */
  public Identifier rename(Mark mark, Home home, Span use) {
    return new Identifier(
        symbol, new Renaming(this, home, mark.alias(key()), generation() + 1), use);
  }

  /** Returns {@code name} as if it had been written wherever this identifier was. */
  public Identifier sibling(Symbol name, Span at) {
    Renaming[] history = new Renaming[generation()];
    for (Renaming step = renaming; step != null; step = step.original.renaming) {
      history[step.generation - 1] = step;
    }
    Identifier sibling = new Identifier(name, at);
    for (Renaming step : history) {
      sibling = sibling.rename(step.alias.mark, step.home, at);
    }
    return sibling;
  }

  @Override
  void appendTo(StringBuilder text) {
    text.append(Printer.brief(symbol));
  }
}
