package dev.lambent.scheme.builtins.regex;

import dev.lambent.scheme.ast.Nesting;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeString;
import java.util.regex.Matcher;

/** The matches of a regex in a string, one after another. Positions count code points. */
final class Search {
  /** Testing one character against a class takes longer the more members it lists. */
  private static final int PATTERN_CHARACTERS_PER_WORK = 16;

  private static final long LARGE_STACK_BYTES = 16 << 20;

  final Regex regex;
  private final Meter meter;
  private final SchemeString string;
  private final Subject subject;
  private final Matcher matcher;

  /** The offset from which the next match is looked for. */
  private int resumeAt;

  Search(Meter meter, Object pattern, SchemeString string) {
    this.meter = meter;
    this.string = string;
    regex = Regex.of(meter, pattern);
    subject = new Subject(meter, 1 + regex.source.length() / PATTERN_CHARACTERS_PER_WORK, string);
    matcher = regex.pattern(meter).matcher(subject).useTransparentBounds(true);
  }

  /** Makes the search begin at {@code index}. Anchors and lookbehinds still see what is before. */
  Search from(int index) {
    restartAt(subject.offsetOf(index));
    return this;
  }

  private void restartAt(int offset) {
    resumeAt = offset;
    matcher.region(offset, subject.length()).useAnchoringBounds(false);
  }

  boolean matchesWhole() {
    return run(true);
  }

  /** Moves to the next match, and returns whether there is one. */
  boolean next() {
    boolean found = resumeAt <= subject.length() && run(false);
    // After an empty match the engine goes on by one unit, which may be half a character.
    while (found && subject.offsetOf(start(0)) != matcher.start()) {
      found = matcher.end() == matcher.start() ? run(false) : from(start(0) + 1).run(false);
    }
    return found;
  }

  /**
   * The engine recurses as it repeats a group, so a long match is tried again on a larger stack.
   */
  private boolean run(boolean whole) {
    boolean found;
    try {
      found = attempt(whole);
    } catch (StackOverflowError small) {
      restartAt(resumeAt);
      try (Nesting nesting = new Nesting(LARGE_STACK_BYTES)) {
        found = nesting.move(() -> attempt(whole));
      } catch (StackOverflowError large) {
        throw Fault.of(
            "matching "
                + regex.brief()
                + " overflowed the Java stack (repeat a class, as in [ab]*, or make the repetition"
                + " of a group possessive, as in (a|b)*+)");
      }
    }
    if (found) {
      resumeAt = Math.max(matcher.end(), matcher.start() + 1);
    }
    return found;
  }

  private boolean attempt(boolean whole) {
    try {
      return whole ? matcher.matches() : matcher.find();
    } catch (IndexOutOfBoundsException e) {
      // The JDK reads past the end for some uses of \b{g} and of back references that ignore case.
      throw Fault.of("java.util.regex cannot match " + regex.brief() + " against this string");
    }
  }

  /** Returns where a group of the current match starts, or -1 if it took no part. */
  int start(int group) {
    return subject.indexOf(matcher.start(group));
  }

  int end(int group) {
    return subject.indexOf(matcher.end(group));
  }

  Match match() {
    int[] bounds = new int[Allocation.sequence(meter, 2L * (regex.groupCount + 1), Integer.BYTES)];
    for (int group = 0; group <= regex.groupCount; group++) {
      bounds[2 * group] = start(group);
      bounds[2 * group + 1] = end(group);
    }
    return new Match(meter, regex, string, bounds);
  }
}
