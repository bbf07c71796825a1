package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A variable of a pattern. Under no ellipsis it matches syntax, and under each one a list of what
 * it would match without.
 *
 * @param index its place among the matches
 * @param repetitions an identity for each ellipsis that it is under, outermost first
 */
record PatternVariable(Identifier name, int index, List<Object> repetitions) {
  /** The pattern variables that a template can refer to. */
  interface Source {
    @Nullable PatternVariable variable(Identifier name);
  }

  int depth() {
    return repetitions.size();
  }
}
