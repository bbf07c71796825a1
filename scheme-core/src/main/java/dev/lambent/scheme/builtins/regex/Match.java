package dev.lambent.scheme.builtins.regex;

import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeString;

/** One match. It copies the text that its groups cover, since the string may change later. */
@Noun("a regex match")
final class Match {
  private static final int OWN_BYTES = 96;

  final Regex regex;

  /** The start and the end of each group, or -1 twice for one that took no part. */
  private final int[] bounds;

  private final SchemeString covered;
  private final int coveredFrom;

  Match(Meter meter, Regex regex, SchemeString string, int[] bounds) {
    this.regex = regex;
    this.bounds = bounds;
    int from = bounds[0];
    int to = bounds[1];
    for (int bound : bounds) {
      from = bound < 0 ? from : Math.min(from, bound);
      to = Math.max(to, bound);
    }
    meter.allocate(OWN_BYTES);
    covered = copy(meter, string, from, to);
    coveredFrom = from;
  }

  /** Returns a fresh copy of a part of {@code string}, and reports it. */
  static SchemeString copy(Meter meter, SchemeString string, int start, int end) {
    Allocation.sequence(meter, end - start, string.width());
    return string.substring(start, end);
  }

  /** Returns the text of a group. Like its start and end, it is false if the group took no part. */
  Object text(Meter meter, int group) {
    int start = bounds[2 * group];
    return start < 0
        ? false
        : copy(meter, covered, start - coveredFrom, bounds[2 * group + 1] - coveredFrom);
  }

  Object start(int group) {
    return position(bounds[2 * group]);
  }

  Object end(int group) {
    return position(bounds[2 * group + 1]);
  }

  private static Object position(long bound) {
    return bound < 0 ? false : (Object) bound;
  }

  @Override
  public String toString() {
    return "#<regex-match " + Printer.brief(text(Meter.NONE, 0)) + ">";
  }
}
