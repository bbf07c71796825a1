package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.ListBuilder;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeString;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The procedures of SRFI 13 that cut strings up and put them together. */
final class SubstringBuiltins {
  private SubstringBuiltins() {}

  /** Returns whether {@code string} is empty. */
  @Builtin("string-null?")
  static boolean isEmpty(SchemeString string) {
    return string.length() == 0;
  }

  /** Returns the first {@code count} characters of {@code string}. */
  @Builtin("string-take")
  static Object take(Meter meter, SchemeString string, int count) {
    return cut(meter, string, 0, checkCount(string, count));
  }

  /** Returns all but the first {@code count} characters of {@code string}. */
  @Builtin("string-drop")
  static Object drop(Meter meter, SchemeString string, int count) {
    return cut(meter, string, checkCount(string, count), string.length());
  }

  /** Returns the last {@code count} characters of {@code string}. */
  @Builtin("string-take-right")
  static Object takeRight(Meter meter, SchemeString string, int count) {
    return cut(meter, string, string.length() - checkCount(string, count), string.length());
  }

  /** Returns all but the last {@code count} characters of {@code string}. */
  @Builtin("string-drop-right")
  static Object dropRight(Meter meter, SchemeString string, int count) {
    return cut(meter, string, 0, string.length() - checkCount(string, count));
  }

  /** Returns {@code string} cut to {@code length} or padded with {@code fill}, on the left. */
  @Builtin("string-pad")
  static Object pad(
      Meter meter,
      SchemeString string,
      long length,
      Optional<Char> fill,
      OptionalInt start,
      OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    SchemeString padded = StringBuiltins.makeString(meter, length, fill);
    int kept = Math.min(range.size(), padded.length());
    padded.copyIn(padded.length() - kept, string, range.end() - kept, range.end());
    return padded;
  }

  /** Returns {@code string} cut to {@code length} or padded with {@code fill}, on the right. */
  @Builtin("string-pad-right")
  static Object padRight(
      Meter meter,
      SchemeString string,
      long length,
      Optional<Char> fill,
      OptionalInt start,
      OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    SchemeString padded = StringBuiltins.makeString(meter, length, fill);
    int kept = Math.min(range.size(), padded.length());
    padded.copyIn(0, string, range.start(), range.start() + kept);
    return padded;
  }

  /** Returns a new string of the characters of each string in the list {@code strings}. */
  @Builtin("string-concatenate")
  static Object concatenate(Meter meter, Object strings) {
    return StringBuiltins.append(meter, elements(meter, strings));
  }

  /**
   * Concatenates the list {@code strings} in reverse order, and then {@code last} up to {@code
   * end}.
   */
  @Builtin("string-concatenate-reverse")
  static Object concatenateReverse(
      Meter meter, Object strings, Optional<SchemeString> last, OptionalInt end) {
    SchemeString[] parts = elements(meter, strings);
    Collections.reverse(Arrays.asList(parts));
    SchemeString joined = StringBuiltins.append(meter, parts);
    return last.isPresent()
        ? StringBuiltins.append(
            meter, joined, StringBuiltins.copy(meter, last.get(), OptionalInt.empty(), end))
        : joined;
  }

  /**
   * Joins the list {@code strings} with {@code delimiter}, by default a space. The {@code grammar}
   * says where that goes: infix, the default, strict-infix, which refuses an empty list, prefix or
   * suffix.
   */
  @Builtin("string-join")
  static Object join(
      Meter meter, Object strings, Optional<SchemeString> delimiter, Optional<Symbol> grammar) {
    SchemeString[] elements = elements(meter, strings);
    String place = grammar.isPresent() ? grammar.get().name() : "infix";
    if (!Set.of("infix", "strict-infix", "prefix", "suffix").contains(place)) {
      throw Fault.expected("infix, strict-infix, prefix or suffix", 3, Symbol.of(place));
    } else if (elements.length == 0 && place.equals("strict-infix")) {
      throw Fault.expected("a list that is not empty", 1, strings);
    }
    SchemeString between = delimiter.isPresent() ? delimiter.get() : SchemeString.of(" ");
    int before = place.equals("prefix") ? 1 : 0;
    int count = place.endsWith("infix") ? 2 * elements.length - 1 : 2 * elements.length;
    SchemeString[] parts = new SchemeString[Math.max(0, count)];
    Arrays.fill(parts, between);
    for (int i = 0; i < elements.length; i++) {
      parts[2 * i + before] = elements[i];
    }
    return StringBuiltins.append(meter, parts);
  }

  /**
   * Returns {@code string} with {@code replacement}, or its part from {@code start2} up to {@code
   * end2}, in place of the characters from {@code start1} up to {@code end1}.
   */
  @Builtin("string-replace")
  static Object replace(
      Meter meter,
      SchemeString string,
      SchemeString replacement,
      int start1,
      int end1,
      OptionalInt start2,
      OptionalInt end2) {
    Range removed = Range.of(start1, end1, string.length());
    return StringBuiltins.append(
        meter,
        cut(meter, string, 0, removed.start()),
        StringBuiltins.part(meter, replacement, start2, end2),
        cut(meter, string, removed.end(), string.length()));
  }

  /**
   * Returns a list of the runs in {@code string} of members of {@code tokenSet}, by default graphic
   * ones.
   */
  @Builtin("string-tokenize")
  static Object tokenize(
      Meter meter,
      SchemeString string,
      Optional<CharSet> tokenSet,
      OptionalInt start,
      OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    CharSet members = tokenSet.orElse(new CharSet(CharClass.GRAPHIC));
    ListBuilder tokens = new ListBuilder();
    int first = range.start();
    for (int i = first; i <= range.end(); i++) {
      meter.work(1);
      if (i == range.end() || !members.contains(string.codePointAt(i))) {
        if (i > first) {
          Allocation.list(meter, 3); // A pair, a string and its array are each about that size.
          tokens.add(cut(meter, string, first, i));
        }
        first = i + 1;
      }
    }
    return tokens.build();
  }

  /**
   * Returns the characters from index {@code from} up to {@code to} of {@code string} repeated
   * without end in both directions. By default there are as many as in one repetition.
   */
  @Builtin("xsubstring")
  static SchemeString xsubstring(
      Meter meter,
      SchemeString string,
      int from,
      OptionalInt to,
      OptionalInt start,
      OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    long length = to.isPresent() ? (long) to.getAsInt() - from : range.size();
    if (length < 0) {
      throw Fault.of("start " + from + " is after end " + (from + length));
    } else if (length > 0 && range.size() == 0) {
      throw Fault.of("cannot repeat an empty string");
    }
    int width = string.width();
    SchemeString result = SchemeString.blank(Allocation.sequence(meter, length, width), width);
    for (int i = 0; i < result.length(); i++) {
      meter.work(1);
      result.set(
          i, string.codePointAt(range.start() + Math.floorMod((long) from + i, range.size())));
    }
    return result;
  }

  /** Stores what xsubstring gives in {@code target}, from index {@code at} on. */
  @Builtin("string-xcopy!")
  static void xcopy(
      Meter meter,
      SchemeString target,
      int at,
      SchemeString string,
      int from,
      OptionalInt to,
      OptionalInt start,
      OptionalInt end) {
    SchemeString text = xsubstring(meter, string, from, to, start, end);
    StringBuiltins.copyInto(meter, target, at, text, OptionalInt.empty(), OptionalInt.empty());
  }

  private static int checkCount(SchemeString string, int count) {
    if (count < 0 || count > string.length()) {
      throw Fault.expected("a count from 0 to " + string.length(), 2, (long) count);
    }
    return count;
  }

  private static SchemeString cut(Meter meter, SchemeString string, int start, int end) {
    return StringBuiltins.copy(meter, string, OptionalInt.of(start), OptionalInt.of(end));
  }

  private static SchemeString[] elements(Meter meter, Object list) {
    Object[] items = Cons.toArray(meter, list);
    SchemeString[] strings = new SchemeString[items.length];
    for (int i = 0; i < items.length; i++) {
      if (!(items[i] instanceof SchemeString string)) {
        throw Fault.expected("a list of strings", 1, list);
      }
      strings[i] = string;
    }
    return strings;
  }
}
