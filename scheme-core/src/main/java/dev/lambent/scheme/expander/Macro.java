package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.Syntax;

/** A keyword whose uses are rewritten. It holds no state, so threads and interpreters share it. */
public abstract class Macro implements Keyword {
  /** Returns what {@code use} stands for: a list that starts with the keyword, or that alone. */
  public abstract Syntax rewrite(Syntax use, Identifier keyword, Expander expander);
}
