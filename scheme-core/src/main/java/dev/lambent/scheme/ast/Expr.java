package dev.lambent.scheme.ast;

import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.value.Special;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression with every macro expanded and every name resolved. A tree: no node is used twice.
 */
public sealed interface Expr {
  Expr UNSPECIFIED = new Constant(Special.UNSPECIFIED);

  record Constant(Object value) implements Expr {}

  record LocalRef(Variable variable, Span span) implements Expr {}

  record SetLocal(Variable variable, Expr value) implements Expr {}

  record GlobalRef(Cell cell, Span span) implements Expr {}

  record SetGlobal(Cell cell, Expr value, Span span) implements Expr {}

  record Define(Cell cell, Expr value, Span span) implements Expr {}

  record Undefine(Cell cell, Span span) implements Expr {}

  record If(Expr test, Expr then, Expr otherwise) implements Expr {}

  /** One or more expressions, in order. */
  record Sequence(List<Expr> steps) implements Expr {}

  /** Binds in order. Variables are unique, so this serves {@code let} and {@code let*} alike. */
  record Let(List<Variable> variables, List<Expr> inits, Expr body) implements Expr {}

  /**
   * {@code letrec*}, which also serves {@code letrec}, bodies, named {@code let} and {@code do}.
   */
  record Letrec(List<Variable> variables, List<Expr> inits, Expr body) implements Expr {}

  /**
   * A procedure.
   *
   * @param name for error messages: the variable that it is bound to
   * @param loop whether it is the body of a named {@code let} or a {@code do}, which a stack trace
   *     shows as part of the enclosing procedure
   */
  record Lambda(
      @Nullable String name,
      List<Variable> required,
      @Nullable Variable rest,
      Expr body,
      boolean loop,
      Span span)
      implements Expr {}

  record CaseLambda(@Nullable String name, List<Lambda> clauses) implements Expr {}

  record Call(Expr operator, List<Expr> operands, Span span) implements Expr {}
}
