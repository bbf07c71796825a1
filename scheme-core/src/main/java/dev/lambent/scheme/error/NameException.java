package dev.lambent.scheme.error;

/**
 * A {@code NameError}: an unbound variable was read or assigned, or a library is unknown. Safe to
 * share once it has been thrown to the host.
 */
public final class NameException extends SchemeException {
  private static final long serialVersionUID = 1;

  private final String name;

  /** Creates the error about {@code name}. */
  public NameException(String reason, String name) {
    super("NameError", reason, null);
    this.name = name;
  }

  /** Returns the name that was not found. */
  public String name() {
    return name;
  }
}
