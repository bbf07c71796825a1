package dev.lambent.scheme.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the passes know about one local variable. */
final class Local {
  final String name;

  /** The lambda expression that binds it, or that it is a parameter of. */
  final Scope scope;

  int uses;
  boolean assigned;

  /** Whether a {@code letrec} could read it before giving it its value. */
  boolean premature;

  /** The lambda expression that it is bound to, if any. */
  @Nullable Scope function;

  /** Whether it is used other than by calling {@link #function} with the right arguments. */
  boolean escapes;

  /** The continuation of each such call: a {@link Scope} for a tail call, else an expression. */
  final List<Object> continuations = new ArrayList<>();

  /** The lambda expressions that it is free in. */
  final List<Scope> users = new ArrayList<>();

  /** The {@code letrec} that binds it, and which binding of that it is. */
  @Nullable Group group;

  int index;

  /** Once it is bound: the procedure that holds it, and where. A constant needs no holder. */
  @Nullable Assembler holder;

  @Nullable Operand operand;

  Local(String name, Scope scope) {
    this.name = name;
    this.scope = scope;
  }

  boolean isBoxed() {
    return assigned || premature;
  }

  /** Returns the lambda expression that it always holds a closure of, or null. */
  @Nullable Scope knownFunction() {
    return assigned ? null : function;
  }
}
