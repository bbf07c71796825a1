package dev.lambent.scheme.cli;

/** The command line asks for something that cannot be done. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String complaint) {
    super(complaint);
  }
}
