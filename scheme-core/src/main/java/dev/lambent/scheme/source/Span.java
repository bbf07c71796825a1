package dev.lambent.scheme.source;

import dev.lambent.scheme.error.Location;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.SyntaxException;

/** The characters of {@code source} from {@code start} up to {@code end}. */
public record Span(SourceText source, int start, int end) {
  /** The span of code that came from data and not from text. */
  public static final Span NONE = new Span(new SourceText("", "", null), 0, 0);

  /** How much of a long line is shown on each side of the start. */
  private static final int REACH = 80;

  public boolean isKnown() {
    return !source.text().isEmpty();
  }

  public Location location() {
    return source.locate(start);
  }

  /** Points {@code error} here, unless it has a position already, and returns it. */
  public <E extends SchemeException> E mark(E error) {
    if (isKnown()) {
      ErrorMarks.locate(error, location(), excerpt());
    }
    return error;
  }

  /** Returns a SyntaxError that points here. */
  public SyntaxException syntaxError(String reason) {
    return mark(new SyntaxException(reason, false));
  }

  /** Returns the first line of the span, and a line of carets under it. */
  private String excerpt() {
    String text = source.text();
    int from = start;
    while (from > 0 && start - from < REACH && !isLineEnd(text.charAt(from - 1))) {
      from = text.offsetByCodePoints(from, -1);
    }
    int to = start;
    while (to < text.length() && to - start < REACH && !isLineEnd(text.charAt(to))) {
      to = text.offsetByCodePoints(to, 1);
    }
    String before = from > 0 && !isLineEnd(text.charAt(from - 1)) ? "..." : "";
    String after = to < text.length() && !isLineEnd(text.charAt(to)) ? "..." : "";
    String number = Integer.toString(location().line());
    String shown = before + text.substring(from, to).replaceAll("\\p{Cntrl}", " ") + after;
    return ("  " + number + " | " + shown + "\n")
        + ("  " + " ".repeat(number.length()) + " | ")
        + " ".repeat(before.length() + text.codePointCount(from, start))
        + "^".repeat(Math.max(1, text.codePointCount(start, Math.min(end, to))));
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
