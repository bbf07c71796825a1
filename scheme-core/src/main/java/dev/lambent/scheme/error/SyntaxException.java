package dev.lambent.scheme.error;

/**
 * A {@code SyntaxError}: unreadable text, or a misused special form or macro. Safe to share once it
 * has been thrown to the host.
 */
public final class SyntaxException extends SchemeException {
  private static final long serialVersionUID = 1;

  private final boolean incomplete;

  /** Creates the error; {@code incomplete} says that more text could mend it. */
  public SyntaxException(String reason, boolean incomplete) {
    super("SyntaxError", reason, null);
    this.incomplete = incomplete;
  }

  /** Returns whether the text ended inside a list, string or comment, as opposed to being wrong. */
  public boolean isIncomplete() {
    return incomplete;
  }
}
