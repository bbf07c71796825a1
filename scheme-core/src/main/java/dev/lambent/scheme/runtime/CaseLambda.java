package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.Fault;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A procedure made by {@code case-lambda}. */
public final class CaseLambda extends Applicable {
  private final String name;
  private final Closure[] clauses;

  public CaseLambda(String name, Closure[] clauses) {
    this.name = name;
    this.clauses = clauses;
  }

  /** Returns the first clause that takes {@code count} arguments, or null. */
  public @Nullable Closure clauseFor(int count) {
    for (Closure clause : clauses) {
      if (clause.prototype.accepts(count)) {
        return clause;
      }
    }
    return null;
  }

  private Closure select(int count) {
    Closure clause = clauseFor(count);
    if (clause != null) {
      return clause;
    }
    StringJoiner counts = new StringJoiner(" or ").setEmptyValue("no call, not even with 0");
    for (Closure other : clauses) {
      counts.add((other.prototype.rest ? "at least " : "") + other.prototype.required);
    }
    throw Fault.of("expected " + counts + " arguments, got " + count).in(name);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public @Nullable Context home() {
    return clauses.length == 0 ? null : clauses[0].home();
  }

  @Override
  public @Nullable Object call0(Fiber fiber, int depth) {
    return select(0).call0(fiber, depth);
  }

  @Override
  public @Nullable Object call1(Fiber fiber, int depth, Object a) {
    return select(1).call1(fiber, depth, a);
  }

  @Override
  public @Nullable Object call2(Fiber fiber, int depth, Object a, Object b) {
    return select(2).call2(fiber, depth, a, b);
  }

  @Override
  public @Nullable Object call3(Fiber fiber, int depth, Object a, Object b, Object c) {
    return select(3).call3(fiber, depth, a, b, c);
  }

  @Override
  protected @Nullable Object callMany(Fiber fiber, int depth, Object[] arguments) {
    return select(arguments.length).apply(fiber, depth, arguments);
  }
}
