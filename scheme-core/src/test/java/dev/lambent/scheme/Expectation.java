package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.lambent.scheme.error.SchemeException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a comment at the end of a line says that some Scheme code gives, in the language tests and
 * in the manual: {@code ; => value}, as {@code write} shows it, or {@code ; error: Kind: reason},
 * which may be cut short with three dots.
 *
 * @param start where the code begins, which is after the last such comment
 * @param end where the code ends
 * @param next where the comment ends
 */
public record Expectation(int start, int end, int next, String expected) {
  private static final String ERROR = "error: ";
  private static final Pattern COMMENT =
      Pattern.compile("; (?:=> (.*)|(error: .*))$", Pattern.MULTILINE);

  /** Returns the expectations of a text, in order. */
  public static List<Expectation> allIn(String text) {
    List<Expectation> all = new ArrayList<>();
    int start = 0;
    for (Matcher found = COMMENT.matcher(text); found.find(); start = found.end()) {
      String expected = found.group(1) != null ? found.group(1) : found.group(2);
      all.add(new Expectation(start, found.start(), found.end(), expected.strip()));
    }
    return all;
  }

  /** Returns the written value that {@code evaluation} gives, or its error with no position. */
  public static String outcome(Supplier<String> evaluation) {
    try {
      return evaluation.get();
    } catch (SchemeException e) {
      String headline = e.getMessage().lines().findFirst().orElseThrow();
      return ERROR + headline.replaceFirst("^\\S+:\\d+:\\d+: ", "");
    }
  }

  /** Asserts that an {@link #outcome} is as expected. */
  public void check(String actual, String where) {
    boolean cutShort =
        expected.startsWith(ERROR)
            && expected.endsWith("...")
            && actual.startsWith(expected.substring(0, expected.length() - "...".length()));
    assertEquals(expected, cutShort ? expected : actual, where);
  }
}
