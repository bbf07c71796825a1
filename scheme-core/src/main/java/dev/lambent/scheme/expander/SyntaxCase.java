package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Mark;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.ToDatum;
import dev.lambent.scheme.syntax.VectorSyntax;
import dev.lambent.scheme.value.SchemeVector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * {@code syntax-case} and the forms that go with it. They use the patterns and templates of {@code
 * syntax-rules}, which the code that they expand into calls as procedures. One instance expands one
 * form.
 */
final class SyntaxCase {
  private final Expander expander;
  private final Form form;

  SyntaxCase(Expander expander, Form form) {
    this.expander = expander;
    this.form = form;
  }

  Expr syntaxCase() {
    record Clause(Variable matches, Expr match, Expr test, Expr result) {}
    expander.effort.chain(form.count(), form.span);
    Variable input = new Variable("input");
    Expr init = expander.expand(form.operand(0));
    Notation notation =
        new Notation(
            expander, form, null, form.list(form.operand(1), "a list of literals", 0).items);
    List<Clause> clauses = new ArrayList<>();
    for (Syntax operand : form.operandsFrom(2)) {
      List<Syntax> parts = form.list(operand, "a clause (pattern [fender] expression)", 2, 3).items;
      SyntaxPattern pattern = new SyntaxPattern(notation, parts.get(0));
      Expr match = call(new Matching(pattern, null), List.of(read(input)));
      expander.openScope();
      Variable matches = bind(pattern);
      Expr test =
          parts.size() == 2
              ? read(matches)
              : new Expr.If(read(matches), expander.expand(parts.get(1)), new Expr.Constant(false));
      clauses.add(new Clause(matches, match, test, expander.expand(parts.get(parts.size() - 1))));
      expander.closeScope();
    }
    Expr code =
        call(
            new Matching(null, "a use that matches one of the macro's clauses"),
            List.of(read(input)));
    for (int i = clauses.size() - 1; i >= 0; i--) {
      Clause clause = clauses.get(i);
      code =
          new Expr.Let(
              List.of(clause.matches),
              List.of(clause.match),
              new Expr.If(clause.test, clause.result, code));
    }
    return new Expr.Let(List.of(input), List.of(init), code);
  }

  Expr withSyntax() {
    List<Syntax> patterns = new ArrayList<>();
    List<Syntax> values = new ArrayList<>();
    for (Syntax binding : form.list(form.operand(0), "a list of bindings", 0).items) {
      List<Syntax> parts = form.list(binding, "a binding (pattern expression)", 2, 2).items;
      patterns.add(parts.get(0));
      values.add(parts.get(1));
    }
    return withPatterns(patterns, values, () -> Body.expand(expander, form, form.operandsFrom(1)));
  }

  Expr quasisyntax() {
    Unsyntax holes = new Unsyntax(expander);
    Syntax template = holes.replaceIn(form.operand(0), 1);
    return withPatterns(holes.patterns, holes.expressions, () -> syntax(template));
  }

  /** Returns code that matches each value against its pattern, around the code of {@code body}. */
  private Expr withPatterns(List<Syntax> written, List<Syntax> values, Supplier<Expr> body) {
    Notation notation = new Notation(expander, form, null, List.of());
    List<SyntaxPattern> patterns = new ArrayList<>();
    List<Expr> inits = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      patterns.add(new SyntaxPattern(notation, written.get(i)));
      String noun =
          form.kind == CoreForm.QUASISYNTAX
              ? "a list to splice"
              : "syntax that matches " + written.get(i).brief();
      inits.add(call(new Matching(patterns.get(i), noun), List.of(expander.expand(values.get(i)))));
    }
    expander.openScope();
    List<Variable> variables = new ArrayList<>();
    for (SyntaxPattern pattern : patterns) {
      variables.add(bind(pattern));
    }
    Expr code = body.get();
    expander.closeScope();
    return variables.isEmpty() ? code : new Expr.Let(variables, inits, code);
  }

  Expr syntax(Syntax written) {
    List<Expr> operands = new ArrayList<>();
    PatternVariable.Source visible =
        name -> {
          if (!(expander.scope().find(name) instanceof Local local) || local.pattern == null) {
            return null;
          }
          Expr matches = new Expr.LocalRef(expander.inPhase(name, local), name.span);
          operands.add(
              expander.callStandard(
                  "vector-ref",
                  name.span,
                  matches,
                  new Expr.Constant((long) local.pattern.index())));
          return new PatternVariable(name, operands.size() - 1, local.pattern.repetitions());
        };
    return call(
        new Filling(new Template(new Notation(expander, form, null, List.of()), written, visible)),
        operands);
  }

  /** Binds the variables of a pattern, and returns the variable for the vector of their matches. */
  private Variable bind(SyntaxPattern pattern) {
    Variable matches = new Variable("matches");
    for (PatternVariable variable : pattern.variables) {
      expander.bind(form, variable.name(), new Local(matches, expander.phase, variable));
    }
    return matches;
  }

  private Expr read(Variable variable) {
    return new Expr.LocalRef(variable, form.span);
  }

  private Expr call(Operation operation, List<Expr> operands) {
    SyntaxProcedure procedure =
        new SyntaxProcedure(
            form.kind.keyword, operation, expander.runTimeMark(), form.span, expander.scope());
    return new Expr.Call(new Expr.Constant(procedure), operands, form.span);
  }

  private interface Operation {
    Object run(Object[] arguments, Invocation invocation, SyntaxProcedure procedure);
  }

  /** Gives the vector of matches. Failing that it gives false, or complains if there is a noun. */
  private record Matching(@Nullable SyntaxPattern pattern, @Nullable String noun)
      implements Operation {
    @Override
    public Object run(Object[] arguments, Invocation invocation, SyntaxProcedure procedure) {
      Syntax input = invocation.toSyntax(arguments[0]);
      Object[] matches =
          pattern == null ? null : pattern.match(input, invocation.scope, invocation.effort);
      if (matches != null) {
        return new SchemeVector(matches);
      } else if (noun == null) {
        return false;
      }
      Identifier keyword =
          pattern != null
              ? null
              : input instanceof ListSyntax list
                  ? list.head()
                  : input instanceof Identifier alone ? alone : null;
      throw input.span.syntaxError(
          (keyword == null ? procedure.name() : keyword.brief())
              + ": expected "
              + noun
              + ", got "
              + input.brief());
    }
  }

  /**
   * Fills in a template. Its own lists and vectors come out as plain ones, for {@code map} and its
   * kin.
   */
  private record Filling(Template template) implements Operation {
    @Override
    public Object run(Object[] matches, Invocation invocation, SyntaxProcedure procedure) {
      // The identity of this copy tells what the template made from what it was given.
      Span made = new Span(invocation.use.source(), invocation.use.start(), invocation.use.end());
      Syntax filled =
          new Transcription(
                  template, matches, invocation.mark, procedure.home, made, invocation.effort)
              .run();
      return new ToDatum(invocation.effort) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        protected Object start(Syntax part) {
          return part.span == made && (part instanceof ListSyntax || part instanceof VectorSyntax)
              ? super.start(part)
              : part;
        }
      }.convert(filled);
    }
  }

  /** An operation as the procedure that expanded code calls. */
  private static final class SyntaxProcedure extends Applicable {
    private final String name;
    private final Operation operation;
    private final Mark runTimeMark;
    private final Span span;
    final Scope home;

    SyntaxProcedure(String name, Operation operation, Mark runTimeMark, Span span, Scope home) {
      this.name = name;
      this.operation = operation;
      this.runTimeMark = runTimeMark;
      this.span = span;
      this.home = home;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    protected Object callMany(Fiber fiber, int depth, Object[] arguments) {
      try (Invocation invocation = Invocation.current(fiber, runTimeMark, span, home)) {
        return operation.run(arguments, invocation, this);
      }
    }
  }
}
