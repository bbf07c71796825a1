package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A form that defines variables. Its names are known at once. Its values are expanded later, when
 * the names of the definitions around it are known too.
 */
abstract class Definition {
  final Form form;
  final List<Identifier> names = new ArrayList<>();

  /** Holds what the values of all the names are taken from, if there is such a thing. */
  final @Nullable Variable common;

  Definition(Form form, @Nullable Variable common) {
    this.form = form;
    this.common = common;
  }

  static Definition of(Form form) {
    return switch (form.kind) {
      case DEFINE_VALUES -> new Multiple(form);
      case DEFINE_RECORD_TYPE -> new RecordDefinition(form);
      default -> new Single(form);
    };
  }

  /** Returns the code for {@link #common}, if it is there, and then for each name. */
  abstract List<Expr> inits(Expander expander);

  /** Returns the code for each name, out of the result of {@link #inits}. */
  final List<Expr> values(List<Expr> inits) {
    return common == null ? inits : inits.subList(1, inits.size());
  }

  /** Returns {@code body} with {@link #common} bound around it. */
  final Expr around(List<Expr> inits, Expr body) {
    return common == null ? body : new Expr.Let(List.of(common), List.of(inits.get(0)), body);
  }

  /** {@code define}. */
  private static final class Single extends Definition {
    Single(Form form) {
      super(form, null);
      if (form.operand(0) instanceof ListSyntax header && !header.items.isEmpty()) {
        names.add(form.identifier(header.items.get(0), "the name of a procedure"));
      } else {
        names.add(form.identifier(form.operand(0), "a name"));
        if (form.count() > 2) {
          throw form.error(
              "expected one expression after the name, got " + (form.count() - 1), form.operand(2));
        }
      }
    }

    @Override
    List<Expr> inits(Expander expander) {
      Expr value =
          form.operand(0) instanceof ListSyntax header
              ? Lambdas.procedure(expander, form, header.drop(1))
              : expander.expand(form.operand(1));
      return List.of(Lambdas.named(names.get(0), value));
    }
  }

  /** {@code define-values}. */
  private static final class Multiple extends Definition {
    private final Formals formals;

    Multiple(Form form) {
      super(form, new Variable("values"));
      formals = new Formals(form, form.operand(0));
      names.addAll(formals.names);
    }

    @Override
    List<Expr> inits(Expander expander) {
      return formals.receive(expander, Objects.requireNonNull(common), form.operand(1));
    }
  }
}
