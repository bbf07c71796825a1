package dev.lambent.scheme.error;

/**
 * The script called {@code exit} or {@code emergency-exit}. It ends the evaluation, not the JVM.
 * Safe to share once it has been thrown to the host.
 */
public final class ExitException extends SchemeException {
  private static final long serialVersionUID = 1;

  private final int status;

  /** Creates the exception. */
  public ExitException(int status) {
    super("Exit", "the script exited with status " + status, null);
    this.status = status;
  }

  /** Returns the exit status: 0 for success. */
  public int status() {
    return status;
  }
}
