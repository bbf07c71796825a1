package dev.lambent.scheme.expander;

import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.ToSyntax;

/** A macro whose transformer is a procedure from syntax to syntax, as with {@code syntax-case}. */
final class ProcedureMacro extends Macro {
  private final Applicable transformer;

  ProcedureMacro(Applicable transformer) {
    this.transformer = transformer;
  }

  @Override
  public Syntax rewrite(Syntax use, Identifier keyword, Expander expander) {
    Object result = Invocation.call(expander, use.span, transformer, use);
    return ToSyntax.beside(keyword, use.span, expander.effort).convert(result);
  }
}
