package dev.lambent.scheme.cli;

import dev.lambent.scheme.Inspector;
import java.util.StringJoiner;
import java.util.function.IntSupplier;

/** Lays out the answers to {@code ,help}, {@code ,doc} and {@code ,apropos}. */
final class HelpPages {
  private static final String INDENT = "  ";
  private static final int WIDEST_TEXT = 100;
  private static final int USAGE_COLUMNS = 44;

  private final Inspector inspector;
  private final IntSupplier width;

  HelpPages(Inspector inspector, IntSupplier width) {
    this.inspector = inspector;
    this.width = width;
  }

  String overview() {
    StringJoiner page = new StringJoiner("\n");
    for (ReplCommand command : ReplCommand.values()) {
      page.add(padded(command.usage(), 20) + command.summary);
    }
    return page.add("")
        .add("*1, *2 and *3 are the last three results.")
        .add("Tab completes or indents, Alt-Enter adds a line, and Ctrl-R searches the history.")
        .add("Ctrl-C stops an evaluation, or drops the input.")
        .toString();
  }

  String doc(String name) {
    StringJoiner page = new StringJoiner("\n\n");
    for (Inspector.Entry entry : inspector.search(name)) {
      if (entry.name().equals(name)) {
        page.add(entry.usage() + paragraph(entry.description()) + paragraph(origin(entry)));
      }
    }
    if (page.length() == 0) {
      throw new UsageException("nothing is named " + name + "; ,apropos finds parts of names");
    }
    return page.toString();
  }

  String apropos(String part) {
    StringJoiner page = new StringJoiner("\n").setEmptyValue("no name contains " + part);
    for (Inspector.Entry entry : inspector.search(part)) {
      page.add(
          entry.bound() || entry.libraries().isEmpty()
              ? entry.usage()
              : padded(entry.usage(), USAGE_COLUMNS) + "; " + importOf(entry));
    }
    return page.toString();
  }

  private static String origin(Inspector.Entry entry) {
    if (entry.libraries().isEmpty()) {
      return "";
    }
    return entry.bound()
        ? "From " + String.join(", ", entry.libraries()) + "."
        : "Needs " + importOf(entry) + ".";
  }

  private static String importOf(Inspector.Entry entry) {
    return "(import " + entry.libraries().get(0) + ")";
  }

  /** Returns {@code text} on indented lines, each of which starts with its line break. */
  private String paragraph(String text) {
    int room = Math.min(width.getAsInt(), WIDEST_TEXT) - INDENT.length() - 1;
    StringBuilder lines = new StringBuilder();
    String rest = text;
    while (!rest.isEmpty()) {
      int space = rest.length() > room ? rest.lastIndexOf(' ', room) : -1;
      int end = space > 0 ? space : rest.length();
      lines.append('\n').append(INDENT).append(rest, 0, end);
      rest = rest.substring(end).stripLeading();
    }
    return lines.toString();
  }

  private static String padded(String text, int columns) {
    return text + " ".repeat(Math.max(1, columns - text.length()));
  }
}
