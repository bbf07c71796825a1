package dev.lambent.scheme.cli;

/** The command line, or a command of the REPL, asks for something that cannot be done. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UsageException(String complaint) {
    super(complaint);
  }

  String complaint() {
    return String.valueOf(getMessage());
  }
}
