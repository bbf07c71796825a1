package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A local variable, or a pattern variable of {@code syntax-case}, whose match is in the vector that
 * the variable holds.
 */
final class Local implements Binding {
  final Variable variable;

  /**
   * How many transformer expressions the binding is inside. Only code inside as many can use it.
   */
  final int phase;

  final @Nullable PatternVariable pattern;

  /** Whether any code so far refers to it. */
  boolean mentioned;

  Local(Variable variable, int phase, @Nullable PatternVariable pattern) {
    this.variable = variable;
    this.phase = phase;
    this.pattern = pattern;
  }
}
