package dev.lambent.scheme.builtins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.expander.Invocation;
import dev.lambent.scheme.library.StandardLibrary;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.Special;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** The procedures of {@code (lambent syntax-case)} and {@code (lambent define-macro)}. */
final class SyntaxBuiltins {
  private static final AtomicLong GENERATED = new AtomicLong();

  private SyntaxBuiltins() {}

  /** Returns whether {@code object} is a syntax object that stands for a symbol. */
  @Builtin("identifier?")
  static boolean isIdentifier(Object object) {
    return object instanceof Identifier;
  }

  /** Returns whether a binding of {@code one} identifier would capture the {@code other}. */
  @Builtin("bound-identifier=?")
  static boolean boundIdentifierEquals(Identifier one, Identifier other) {
    return one.key() == other.key();
  }

  /**
   * Returns whether two identifiers refer to the same binding, or are unbound and have one name.
   */
  @Builtin("free-identifier=?")
  static boolean freeIdentifierEquals(Fiber fiber, Identifier one, Identifier other) {
    try (Invocation invocation = invocation(fiber)) {
      return invocation.same(one, other);
    }
  }

  /**
   * Returns {@code datum} as syntax, as if it had been written where the identifier {@code context}
   * was.
   */
  @Builtin("datum->syntax")
  static Object datumToSyntax(Fiber fiber, Object context, Object datum) {
    try (Invocation invocation = invocation(fiber)) {
      Syntax place = invocation.toSyntax(context);
      Syntax name = place instanceof ListSyntax form ? form.head() : place;
      if (context instanceof Symbol || !(name instanceof Identifier identifier)) {
        throw Fault.expected("an identifier", 1, context);
      }
      return invocation.toSyntax(datum, identifier);
    }
  }

  /** Returns {@code syntax} as plain data. */
  @Builtin("syntax->datum")
  static Object syntaxToDatum(Fiber fiber, Object syntax) {
    try (Invocation invocation = invocation(fiber)) {
      return invocation.toDatum(syntax);
    }
  }

  /** Returns a list with a new identifier for each element of {@code list}, which may be syntax. */
  @Builtin("generate-temporaries")
  static Object generateTemporaries(Fiber fiber, Object list) {
    try (Invocation invocation = invocation(fiber)) {
      if (!(invocation.toSyntax(list) instanceof ListSyntax elements) || elements.tail != null) {
        throw Fault.expected("a list", 1, list);
      }
      Object temporaries = EmptyList.NIL;
      for (int i = 0; i < elements.items.size(); i++) {
        temporaries = new Cons(invocation.temporary(), temporaries);
      }
      return temporaries;
    }
  }

  /**
   * Reports a SyntaxError at {@code subform}, or else at {@code form}. If {@code who} is {@code
   * #f}, the keyword of the form is named.
   */
  @Builtin("syntax-violation")
  static Object syntaxViolation(
      Fiber fiber, Object who, String message, Object form, Optional<Object> subform) {
    try (Invocation invocation = invocation(fiber)) {
      Syntax whole = invocation.toSyntax(form);
      Syntax part =
          subform.isPresent() && Special.isTrue(subform.get())
              ? invocation.toSyntax(subform.get())
              : whole;
      String name;
      if (who instanceof Symbol || who instanceof SchemeString) {
        name = who + ": ";
      } else if (Special.isTrue(who)) {
        throw Fault.expected("a symbol, a string or #f", 1, who);
      } else {
        name =
            (whole instanceof ListSyntax list ? list.head() : whole) instanceof Identifier keyword
                ? keyword.brief() + ": "
                : "";
      }
      throw part.span.syntaxError(name + message + ": " + part.brief());
    }
  }

  /**
   * Returns a symbol that no program uses, for a {@code define-macro} to bind. It starts with
   * {@code prefix}.
   */
  @Builtin("gensym")
  static Symbol gensym(Optional<Object> prefix) {
    Object start = prefix.orElse(Symbol.of("g"));
    if (!(start instanceof Symbol || start instanceof SchemeString)) {
      throw Fault.expected("a symbol or a string", 1, start);
    }
    return Symbol.of(
        (start instanceof Symbol symbol ? symbol.name() : start)
            + " #"
            + GENERATED.incrementAndGet());
  }

  private static Invocation invocation(Fiber fiber) {
    return Invocation.current(
        fiber,
        fiber.context instanceof Engine engine
            ? engine.topLevel
            : StandardLibrary.INSTANCE.defaults);
  }
}
