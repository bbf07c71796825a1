package dev.lambent.scheme.builtins.regex;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.ListBuilder;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeString;
import java.util.Optional;
import java.util.OptionalInt;

/** The procedures of {@code (lambent regex)}. */
final class RegexBuiltins {
  private static final int FIELD_BYTES = 64;
  private static final int ASCII_LIMIT = 128;

  private RegexBuiltins() {}

  /**
   * Compiles {@code pattern}, so that it can be used many times. Flags go inside it, as in (?i).
   */
  @Builtin("regex")
  static Object regex(Meter meter, Object pattern) {
    return Regex.of(meter, pattern);
  }

  /** Returns whether {@code object} is a compiled regex. */
  @Builtin("regex?")
  static boolean isRegex(Object object) {
    return object instanceof Regex;
  }

  /** Returns whether {@code object} is a match, as {@code regex-search} returns. */
  @Builtin("regex-match?")
  static boolean isMatch(Object object) {
    return object instanceof Match;
  }

  /** Returns whether {@code pattern} matches the whole of {@code string}. */
  @Builtin("regex-matches?")
  static boolean matches(Meter meter, Object pattern, SchemeString string) {
    return new Search(meter, pattern, string).matchesWhole();
  }

  /** Returns whether {@code pattern} matches some part of {@code string}. */
  @Builtin("regex-contains?")
  static boolean contains(Meter meter, Object pattern, SchemeString string) {
    return new Search(meter, pattern, string).next();
  }

  /** Returns the match of {@code pattern} with the whole of {@code string}, or {@code #f}. */
  @Builtin("regex-match")
  static Object match(Meter meter, Object pattern, SchemeString string) {
    Search search = new Search(meter, pattern, string);
    return search.matchesWhole() ? search.match() : false;
  }

  /**
   * Returns the first match of {@code pattern} in {@code string} that begins at or after {@code
   * start}, or {@code #f}.
   */
  @Builtin("regex-search")
  static Object search(Meter meter, Object pattern, SchemeString string, OptionalInt start) {
    int from = Range.of(start, OptionalInt.empty(), string.length()).start();
    Search search = new Search(meter, pattern, string).from(from);
    return search.next() ? search.match() : false;
  }

  /** Returns a list of the matches of {@code pattern} in {@code string}, which do not overlap. */
  @Builtin("regex-search-all")
  static Object searchAll(Meter meter, Object pattern, SchemeString string) {
    Search search = new Search(meter, pattern, string);
    ListBuilder matches = new ListBuilder();
    while (search.next()) {
      matches.add(search.match());
    }
    return matches.build();
  }

  /**
   * Returns the text of a {@code group}, given by number or name, or {@code #f} if it took no part.
   * The default is 0, the whole match.
   */
  @Builtin("regex-group")
  static Object group(Meter meter, Match match, Optional<Object> group) {
    return match.text(meter, number(match, group));
  }

  /**
   * Returns a list of the texts of the groups from 1 on, with {@code #f} for any that took no part.
   */
  @Builtin("regex-groups")
  static Object groups(Meter meter, Match match) {
    ListBuilder texts = new ListBuilder();
    for (int group = 1; group <= match.regex.groupCount; group++) {
      meter.allocate(FIELD_BYTES);
      texts.add(match.text(meter, group));
    }
    return texts.build();
  }

  /** Returns the index at which {@code match} or its {@code group} starts, or {@code #f}. */
  @Builtin("regex-start")
  static Object start(Match match, Optional<Object> group) {
    return match.start(number(match, group));
  }

  /** Returns the index just past {@code match} or its {@code group}, or {@code #f}. */
  @Builtin("regex-end")
  static Object end(Match match, Optional<Object> group) {
    return match.end(number(match, group));
  }

  private static int number(Match match, Optional<Object> group) {
    return group.isPresent() ? match.regex.group(group.get()) : 0;
  }

  /**
   * Returns a list of the parts of {@code string} between matches of {@code pattern}, empty ones
   * too, and at most {@code limit} of them. An empty match does not make an empty part.
   */
  @Builtin("regex-split")
  static Object split(Meter meter, Object pattern, SchemeString string, OptionalInt limit) {
    int left = limit.orElse(Integer.MAX_VALUE);
    if (left < 1) {
      throw Fault.expected("a positive limit", 3, (long) left);
    }
    Search search = new Search(meter, pattern, string);
    ListBuilder parts = new ListBuilder();
    int from = 0;
    while (left > 1 && search.next()) {
      if (search.end(0) > from && search.start(0) < string.length()) {
        meter.allocate(FIELD_BYTES);
        parts.add(Match.copy(meter, string, from, search.start(0)));
        from = search.end(0);
        left--;
      }
    }
    parts.add(Match.copy(meter, string, from, string.length()));
    return parts.build();
  }

  /** Returns a pattern that matches just {@code string}. */
  @Builtin("regex-quote")
  static String quote(Meter meter, String string) {
    Allocation.sequence(meter, 2L * string.length(), Character.BYTES);
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < string.length(); i++) {
      char c = string.charAt(i);
      if (c < ASCII_LIMIT && c != '_' && !Character.isLetterOrDigit(c)) {
        pattern.append('\\');
      }
      pattern.append(c);
    }
    return pattern.toString();
  }

  /** Returns a list of every match, or of at most one, and complains as {@code who}. */
  @Builtin("%regex-find")
  static Object find(Meter meter, Symbol who, Object pattern, SchemeString string, boolean all) {
    try {
      if (all) {
        return searchAll(meter, pattern, string);
      }
      Search search = new Search(meter, pattern, string);
      return search.next() ? Cons.list(search.match()) : EmptyList.NIL;
    } catch (Fault fault) {
      throw fault.in(who.name());
    }
  }

  @Builtin("%regex-substitute")
  static String substitute(
      Meter meter, Symbol who, Object pattern, SchemeString string, String template, boolean all) {
    try {
      return new Substitution(meter, new Search(meter, pattern, string), template)
          .apply(string, all);
    } catch (Fault fault) {
      throw fault.in(who.name());
    }
  }
}
