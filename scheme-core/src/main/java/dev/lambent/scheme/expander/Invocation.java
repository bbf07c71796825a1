package dev.lambent.scheme.expander;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Dynamic;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Parameter;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.Mark;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.ToDatum;
import dev.lambent.scheme.syntax.ToSyntax;

/**
 * A call of a transformer procedure, as the operations on syntax objects see it. The fiber carries
 * it as a parameter, so that it reaches the procedures that the transformer calls.
 */
public final class Invocation implements AutoCloseable {
  private static final Parameter CURRENT = Parameter.of(false, false);

  final Mark mark;
  final Span use;
  final Scope scope;
  final Effort effort;

  /** Whether this stands in for a call, for code that works on syntax at run time. */
  private final boolean standIn;

  private Invocation(Mark mark, Span use, Scope scope, Effort effort, boolean standIn) {
    this.mark = mark;
    this.use = use;
    this.scope = scope;
    this.effort = effort;
    this.standIn = standIn;
  }

  /**
   * Calls a procedure for the macro use at {@code use}, on the fiber that is being expanded for.
   */
  static Object call(Expander expander, Span use, Applicable procedure, Object... arguments) {
    Fiber fiber = expander.fiber;
    Dynamic outside = fiber.dynamic;
    fiber.dynamic =
        outside.with(
            CURRENT, new Invocation(new Mark(), use, expander.scope(), expander.effort, false));
    try {
      return fiber.callBack(procedure, arguments);
    } catch (SchemeException e) {
      throw use.mark(e);
    } finally {
      fiber.dynamic = outside;
    }
  }

  /** Returns the call that is running, or else a stand-in for code written at {@code span}. */
  static Invocation current(Fiber fiber, Mark mark, Span span, Scope scope) {
    return CURRENT.value(fiber) instanceof Invocation running
        ? running
        : new Invocation(mark, span, scope, new Effort(fiber, span), true);
  }

  /** Returns the call that is running, or else a stand-in for code in {@code environment}. */
  public static Invocation current(Fiber fiber, Environment environment) {
    return current(fiber, new Mark(), Span.NONE, new Scope(environment));
  }

  /** Returns data, which may hold syntax, as syntax. */
  public Syntax toSyntax(Object datum) {
    return datum instanceof Syntax syntax ? syntax : new ToSyntax(use, effort).convert(datum);
  }

  /** The same, as if its symbols had been written where {@code context} was. */
  public Syntax toSyntax(Object datum, Identifier context) {
    return ToSyntax.beside(context, use.isKnown() ? use : context.span, effort).convert(datum);
  }

  /** Returns data, which may hold syntax, as plain data. */
  public Object toDatum(Object syntax) {
    return ToDatum.convert(toSyntax(syntax), effort);
  }

  /** Returns whether two identifiers mean the same where the macro is used. */
  public boolean same(Identifier one, Identifier other) {
    return scope.same(one, other, scope);
  }

  /** Returns an identifier that is unlike any other. */
  public Identifier temporary() {
    effort.nodes(2);
    return new Identifier(Symbol.of("temporary"), use).rename(new Mark(), scope, use);
  }

  @Override
  public void close() {
    if (standIn) {
      effort.close();
    }
  }
}
