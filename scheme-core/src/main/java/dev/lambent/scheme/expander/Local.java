package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Variable;

/** A local variable. */
final class Local implements Binding {
  final Variable variable;

  Local(Variable variable) {
    this.variable = variable;
  }
}
