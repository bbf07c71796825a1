package dev.lambent.scheme.builtins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Raised;
import dev.lambent.scheme.runtime.Raising;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.SchemeString;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Exceptions (R7RS 6.11). A Java exception counts as an error object with no irritants. */
final class ExceptionBuiltins {
  private ExceptionBuiltins() {}

  /** Calls the current handler with {@code object}. The handler must not return. */
  @Builtin("raise")
  @SuppressWarnings("DoNotCallSuggester")
  static Object raise(Object object) {
    throw new Raised(object);
  }

  /** Calls the current handler with {@code object}, and returns what it returns. */
  @Builtin("raise-continuable")
  @SuppressWarnings("unused")
  static @Nullable Object raiseContinuable(Fiber fiber, int depth, Object object) {
    return Raising.continuably(fiber, object);
  }

  /** Raises a new error object. */
  @Builtin("error")
  @SuppressWarnings("DoNotCallSuggester")
  static Object error(Object message, Object... irritants) {
    throw Fault.signalled(message, irritants);
  }

  /**
   * Complains in a builtin's words, for procedures written in Scheme: {@code noun} is as in "a
   * list".
   */
  @Builtin("%expected")
  @SuppressWarnings("DoNotCallSuggester")
  static Object expected(Symbol who, String noun, Object actual, OptionalInt position) {
    Fault fault =
        position.isPresent()
            ? Fault.expected(noun, position.getAsInt(), actual)
            : Fault.expected(noun, actual);
    throw fault.in(who.name());
  }

  /** Returns whether {@code object} is an error object. */
  @Builtin("error-object?")
  static boolean isErrorObject(Object object) {
    return object instanceof Throwable;
  }

  /** Returns the message of an error object. */
  @Builtin("error-object-message")
  static Object message(Object error) {
    if (error instanceof Fault fault) {
      return fault.message();
    }
    String message = throwable(error).getMessage();
    return SchemeString.of(message == null ? error.toString() : message);
  }

  /** Returns the list of the irritants of an error object. */
  @Builtin("error-object-irritants")
  static Object irritants(Object error) {
    return throwable(error) instanceof Fault fault ? fault.irritants() : EmptyList.NIL;
  }

  /**
   * Returns whether {@code object} was raised because text could not be read as a datum or a
   * program.
   */
  @Builtin("read-error?")
  static boolean isReadError(Object object) {
    return object instanceof Fault fault && fault.kind == Fault.Kind.READ;
  }

  /** Returns whether {@code object} was raised because a file could not be opened or changed. */
  @Builtin("file-error?")
  static boolean isFileError(Object object) {
    return object instanceof Fault fault && fault.kind == Fault.Kind.FILE;
  }

  private static Throwable throwable(Object error) {
    if (error instanceof Throwable throwable) {
      return throwable;
    }
    throw Fault.expected("an error object", 1, error);
  }
}
