package dev.lambent.scheme.benchmarks;

import dev.lambent.scheme.benchmarks.probes.WrongResultException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a process printed, which reports its figures as lines of the form {@code label: value}.
 *
 * @param failure a few words on why its figures do not count, if they do not
 */
record Output(String text, @Nullable String failure) {
  private static final String WRONG_RESULT = "wrong result";

  private static final List<Map.Entry<Class<?>, String>> CAUSES =
      List.of(
          Map.entry(WrongResultException.class, WRONG_RESULT),
          Map.entry(StackOverflowError.class, "stack overflow"),
          Map.entry(OutOfMemoryError.class, "out of memory"));

  static Output of(String text, int status) {
    if (status == 0) {
      return new Output(text, null);
    }
    return new Output(
        text,
        CAUSES.stream()
            .filter(cause -> text.contains(cause.getKey().getName()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("failed"));
  }

  /** Returns this output, as a failure unless it reports {@code expected} as its result. */
  Output expecting(String expected) {
    return failure != null || field("result").equals(expected)
        ? this
        : new Output(text, WRONG_RESULT);
  }

  /** Returns the number after a label, without the unit that may follow it. */
  Figure figure(String label) {
    if (failure != null) {
      return new Figure.Missing(failure);
    }
    String field = field(label);
    return field.isEmpty()
        ? new Figure.Missing("not reported")
        : new Figure.Value(Double.parseDouble(field.split(" ", 2)[0]));
  }

  /** Returns the first line that contains {@code part}, or nothing. */
  String line(String part) {
    return text.lines().filter(line -> line.contains(part)).findFirst().orElse("");
  }

  /** Shows progress on standard error, and what a failed process said. */
  Output logged(String title) {
    System.err.println(failure == null ? title : title + ": " + failure);
    if (failure != null) {
      text.lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.startsWith("WARNING"))
          .limit(6)
          .forEach(line -> System.err.println("    " + line));
    }
    return this;
  }

  private String field(String label) {
    return text.lines()
        .filter(line -> line.startsWith(label + ":"))
        .map(line -> line.substring(label.length() + 1).strip())
        .findFirst()
        .orElse("");
  }
}
