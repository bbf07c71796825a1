package dev.lambent.scheme.cli;

import java.util.Locale;

/** What can follow a comma in the REPL. */
enum ReplCommand {
  HELP("", "show this help"),
  DOC("NAME", "describe a name"),
  APROPOS("TEXT", "list the names that contain TEXT"),
  EXPAND("EXPR", "show EXPR with its macros expanded"),
  TIME("EXPR", "evaluate EXPR, and show how long it took"),
  TRACE("NAME...", "show the calls of these procedures; or give an EXPR to trace once"),
  UNTRACE("[NAME...]", "stop tracing these procedures, or all"),
  LOAD("FILE", "evaluate a file"),
  QUIT("", "leave, as Ctrl-D does");

  private final String operand;
  final String summary;

  ReplCommand(String operand, String summary) {
    this.operand = operand;
    this.summary = summary;
  }

  /** Returns the first command that begins with {@code word}, which has the comma. */
  static ReplCommand named(String word) {
    for (ReplCommand command : values()) {
      if (command.word().startsWith(word)) {
        return command;
      }
    }
    throw new UsageException("unknown command " + word + "; ,help lists the commands");
  }

  String word() {
    return "," + name().toLowerCase(Locale.ROOT);
  }

  String usage() {
    return (word() + " " + operand).strip();
  }

  boolean needsOperand() {
    return !operand.isEmpty() && !operand.startsWith("[");
  }
}
