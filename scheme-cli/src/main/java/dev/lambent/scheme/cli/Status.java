package dev.lambent.scheme.cli;

import dev.lambent.scheme.error.ExitException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.SchemeException;

/** The exit statuses, apart from those that a script gives to {@code exit}. */
final class Status {
  static final int SUCCESS = 0;
  static final int ERROR = 1;
  static final int USAGE = 2;
  static final int LIMIT = 3;

  /** What a shell reports for a process that Ctrl-C has ended. */
  static final int INTERRUPTED = 130;

  private Status() {}

  static int of(SchemeException outcome) {
    if (outcome instanceof ExitException exit) {
      return exit.status();
    }
    return outcome instanceof LimitException ? LIMIT : ERROR;
  }
}
