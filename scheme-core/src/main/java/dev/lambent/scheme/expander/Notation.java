package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.Syntax;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which identifiers are special in the patterns and templates of one form, while it is compiled.
 */
final class Notation {
  final Form form;
  final Scope scope;
  final Effort effort;
  private final @Nullable Identifier customEllipsis;
  private final Set<Object> literals = new HashSet<>();

  Notation(
      Expander expander, Form form, @Nullable Identifier customEllipsis, List<Syntax> literals) {
    this.form = form;
    this.customEllipsis = customEllipsis;
    scope = expander.scope();
    effort = expander.effort;
    effort.nodes(literals.size());
    for (Syntax literal : literals) {
      this.literals.add(form.identifier(literal, "an identifier as a literal").key());
    }
  }

  boolean isLiteral(Identifier name) {
    return literals.contains(name.key());
  }

  boolean isEllipsis(Syntax syntax) {
    if (!(syntax instanceof Identifier name) || isLiteral(name)) {
      return false;
    }
    effort.allocate(name.generation());
    return customEllipsis == null
        ? scope.means(name, CoreForm.ELLIPSIS)
        : name.key() == customEllipsis.key();
  }
}
