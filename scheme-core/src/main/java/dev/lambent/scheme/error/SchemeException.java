package dev.lambent.scheme.error;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error that ended an evaluation. {@link #getMessage} is the whole report: the position, the
 * complaint, the source line with a caret, and the Scheme stack. Safe to share once it has been
 * thrown to the host.
 */
public abstract sealed class SchemeException extends RuntimeException
    permits SyntaxException, NameException, EvaluationException, LimitException, ExitException {
  private static final long serialVersionUID = 1;
  private static final int SHOWN_ENTRIES = 20;

  private final String kind;
  private final String reason;
  private @Nullable Location location;
  private String excerpt = "";
  private List<StackEntry> stack = List.of();

  SchemeException(String kind, String reason, @Nullable Throwable cause) {
    super(reason, cause);
    this.kind = kind;
    this.reason = reason;
  }

  /** Returns the complaint alone, such as {@code unbound variable totl}. */
  public String reason() {
    return reason;
  }

  /** Returns the name of the source, or null if the error is not in source text. */
  public @Nullable String sourceName() {
    return location == null ? null : location.sourceName();
  }

  /** Returns the line, counted from 1, or -1 if the error is not in source text. */
  public int line() {
    return location == null ? -1 : location.line();
  }

  /** Returns the column, counted from 1, or -1 if the error is not in source text. */
  public int column() {
    return location == null ? -1 : location.column();
  }

  /** Returns the innermost procedures that were running, innermost first. Tail calls leave none. */
  public List<StackEntry> schemeStack() {
    return stack;
  }

  /** {@code ErrorMarks} calls this by name. */
  final void initLocation(Location location, String excerpt) {
    if (this.location == null) {
      this.location = location;
      this.excerpt = excerpt;
    }
  }

  /** {@code ErrorMarks} calls this by name. */
  final void addCallers(List<StackEntry> callers) {
    List<StackEntry> all = new ArrayList<>(stack);
    all.addAll(callers);
    stack = List.copyOf(all);
  }

  @Override
  public String getMessage() {
    StringBuilder report = new StringBuilder();
    if (location != null) {
      report.append(location).append(": ");
    }
    report.append(kind).append(": ").append(reason);
    if (!excerpt.isEmpty()) {
      report.append('\n').append(excerpt);
    }
    int next = 0;
    for (int shown = 0; next < stack.size() && shown < SHOWN_ENTRIES; shown++) {
      int first = next;
      String entry = stack.get(first).toString();
      while (next < stack.size() && stack.get(next).toString().equals(entry)) {
        next++;
      }
      report.append("\n  ").append(entry).append(next - first > 1 ? ", repeatedly" : "");
    }
    return report.append(next < stack.size() ? "\n  ..." : "").toString();
  }
}
