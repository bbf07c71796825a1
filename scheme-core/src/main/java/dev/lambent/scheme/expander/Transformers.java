package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;

/** Makes macros from what {@code define-syntax} and its kin are given. */
final class Transformers {
  private Transformers() {}

  /** Returns the name that a macro definition defines. */
  static Identifier nameIn(Form definition) {
    return definition.identifier(definition.operand(0), "a keyword");
  }

  /** Returns the meaning that a macro definition gives its name. */
  static Keyword definedBy(Expander expander, Form definition) {
    return evaluate(expander, definition, definition.operand(1));
  }

  /**
   * Returns the meaning of a transformer: rules, another keyword, or a macro use that gives one.
   */
  static Keyword evaluate(Expander expander, Form owner, Syntax transformer) {
    if (transformer instanceof Identifier name && expander.lookUp(name) instanceof Keyword other) {
      return other;
    }
    while (transformer instanceof ListSyntax list && list.head() != null) {
      Identifier head = (Identifier) list.items.get(0);
      Binding operator = expander.lookUp(head);
      if (operator == CoreForm.SYNTAX_RULES) {
        return new SyntaxRules(expander, new Form(CoreForm.SYNTAX_RULES, list));
      } else if (operator instanceof Macro macro) {
        transformer = expander.rewrite(macro, list, head);
      } else {
        break;
      }
    }
    throw owner.expected("a transformer such as (syntax-rules ...)", transformer);
  }
}
