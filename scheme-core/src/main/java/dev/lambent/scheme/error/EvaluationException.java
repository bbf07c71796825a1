package dev.lambent.scheme.error;

import org.jspecify.annotations.Nullable;

/**
 * A {@code RuntimeError}: a wrong type or argument count, an uncaught {@code raise}, a Java
 * exception (the cause), or denied access. A builtin throws it to raise an error that {@code guard}
 * can catch. Safe to share once it has been thrown to the host.
 */
public final class EvaluationException extends SchemeException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Object payload;

  /** Creates the error. */
  public EvaluationException(String reason) {
    this(reason, null, null);
  }

  /** Creates the error, with the object that is raised and the Java exception behind it. */
  public EvaluationException(String reason, @Nullable Object payload, @Nullable Throwable cause) {
    super("RuntimeError", reason, cause);
    this.payload = payload;
  }

  /** Returns the object that was raised, as a Java value. It does not survive serialization. */
  public @Nullable Object payload() {
    return payload;
  }
}
