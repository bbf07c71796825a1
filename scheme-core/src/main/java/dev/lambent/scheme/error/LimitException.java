package dev.lambent.scheme.error;

/**
 * A {@code LimitError}: the evaluation was stopped. No script can catch it. Safe to share once it
 * has been thrown to the host.
 */
public final class LimitException extends SchemeException {
  private static final long serialVersionUID = 1;

  /** What stopped an evaluation. Immutable and thread-safe. */
  public enum Limit {
    /** It ran past its timeout. */
    TIME,
    /** It took too many steps. */
    STEPS,
    /** It kept too much data alive. */
    MEMORY,
    /** Too many calls were waiting for a result. */
    DEPTH,
    /** It wrote too much. */
    OUTPUT,
    /** Its thread was interrupted. */
    INTERRUPT,
    /** It was cancelled. */
    CANCELLATION
  }

  private final Limit limit;

  /** Creates the error. */
  public LimitException(Limit limit, String reason) {
    super("LimitError", reason, null);
    this.limit = limit;
  }

  /** Returns what stopped the evaluation. */
  public Limit limit() {
    return limit;
  }
}
