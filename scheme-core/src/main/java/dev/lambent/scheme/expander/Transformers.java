package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** Makes macros from what {@code define-syntax}, {@code define-macro} and their kin are given. */
final class Transformers {
  private Transformers() {}

  /** Returns the name that a macro definition defines. */
  static Identifier nameIn(Form definition) {
    ListSyntax header = header(definition);
    return definition.identifier(
        header == null ? definition.operand(0) : header.items.get(0), "a keyword");
  }

  private static @Nullable ListSyntax header(Form definition) {
    return definition.kind == CoreForm.DEFINE_MACRO
            && definition.operand(0) instanceof ListSyntax header
            && !header.items.isEmpty()
        ? header
        : null;
  }

  /** Returns the meaning that a macro definition gives its name. */
  static Keyword definedBy(Expander expander, Form definition) {
    ListSyntax header = header(definition);
    if (header != null) {
      Syntax parameters = header.drop(1);
      expander.phase++;
      Expr code = Lambdas.procedure(expander, definition, parameters);
      expander.phase--;
      Applicable procedure =
          run(expander, definition, Lambdas.named(nameIn(definition), code), header);
      return new DataMacro(procedure, header, new Formals(definition, parameters));
    } else if (definition.count() > 2) {
      throw definition.malformed();
    } else if (definition.kind == CoreForm.DEFINE_MACRO) {
      return new DataMacro(
          procedure(expander, definition, nameIn(definition), definition.operand(1)), null, null);
    }
    return evaluate(expander, definition, nameIn(definition), definition.operand(1));
  }

  /**
   * Returns the meaning of a transformer: rules, another keyword, or code that gives a procedure.
   */
  static Keyword evaluate(Expander expander, Form owner, Identifier name, Syntax transformer) {
    if (transformer instanceof Identifier other
        && expander.lookUp(other) instanceof Keyword keyword) {
      return keyword;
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
    return new ProcedureMacro(procedure(expander, owner, name, transformer));
  }

  private static Applicable procedure(
      Expander expander, Form owner, Identifier name, Syntax expression) {
    expander.phase++;
    Expr code = expander.expandValueOf(name, expression);
    expander.phase--;
    return run(expander, owner, code, expression);
  }

  private static Applicable run(Expander expander, Form owner, Expr code, Syntax written) {
    if (Invocation.call(expander, written.span, expander.host.load(code))
        instanceof Applicable procedure) {
      return procedure;
    }
    throw owner.expected(
        owner.kind == CoreForm.DEFINE_MACRO ? "a procedure" : "(syntax-rules ...) or a procedure",
        written);
  }
}
