package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Meter;
import java.util.List;

/** What expansion needs from the rest of the system. */
public interface Host {
  /** Returns the namespace of the standard procedures that forms expand into. */
  Environment standard();

  /** Returns the forms in the file that an {@code include} at {@code from} names. */
  List<Syntax> include(String file, Span from, boolean foldCase, Meter meter);

  /** Returns whether {@code cond-expand} knows a feature. */
  boolean hasFeature(Symbol feature);

  /** Returns whether a library of this name can be imported. */
  boolean hasLibrary(Syntax name);

  /** Returns a procedure of no arguments that evaluates {@code code}. */
  Applicable load(Expr code);
}
