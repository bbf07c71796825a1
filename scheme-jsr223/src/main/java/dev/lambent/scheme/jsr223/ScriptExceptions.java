package dev.lambent.scheme.jsr223;

import dev.lambent.scheme.error.SchemeException;
import javax.script.ScriptException;

/** Words the errors of an evaluation as hosts of {@code javax.script} expect them. */
final class ScriptExceptions {
  private ScriptExceptions() {}

  /** The cause is the host's own exception if there is one, and otherwise the Scheme error. */
  static ScriptException of(RuntimeException thrown) {
    if (!(thrown instanceof SchemeException error)) {
      return new ScriptException(thrown);
    }
    ScriptException exception =
        new ScriptException(complaint(error), error.sourceName(), error.line(), error.column());
    Throwable cause = error.getCause();
    exception.initCause(cause == null ? error : cause);
    if (cause != null) {
      // It has the source line and the Scheme stack.
      exception.addSuppressed(error);
    }
    return exception;
  }

  /** Returns the kind and the reason. A {@code ScriptException} adds the position by itself. */
  private static String complaint(SchemeException error) {
    String report = error.getMessage();
    String position = error.sourceName() + ":" + error.line() + ":" + error.column() + ": ";
    int start = report.startsWith(position) ? position.length() : 0;
    return report.substring(start, report.indexOf(": ", start)) + ": " + error.reason();
  }
}
