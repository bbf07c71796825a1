package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.LetterCase;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeString;
import java.util.OptionalInt;

/** The procedures of SRFI 13 that reverse a string or change its case, and keep its length. */
final class RewritingBuiltins {
  private static final OptionalInt WHOLE = OptionalInt.empty();

  private RewritingBuiltins() {}

  /**
   * Returns the characters of {@code string} from {@code start} up to {@code end} in reverse order.
   */
  @Builtin("string-reverse")
  static Object reversed(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    SchemeString copy = StringBuiltins.copy(meter, string, start, end);
    reverse(meter, copy, WHOLE, WHOLE);
    return copy;
  }

  /** Reverses the characters of {@code string} from {@code start} up to {@code end}, in place. */
  @Builtin("string-reverse!")
  static void reverse(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    meter.work(range.size());
    for (int i = range.start(), j = range.end() - 1; i < j; i++, j--) {
      int first = string.codePointAt(i);
      string.set(i, string.codePointAt(j));
      string.set(j, first);
    }
  }

  /** Returns a new string of the characters in {@code list}, in reverse order. */
  @Builtin("reverse-list->string")
  static Object fromReversedList(Meter meter, Object list) {
    SchemeString string = StringBuiltins.fromList(meter, list);
    reverse(meter, string, WHOLE, WHOLE);
    return string;
  }

  /** Returns {@code string} with each run of cased letters in lower case after a capital. */
  @Builtin("string-titlecase")
  static Object titlecased(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    SchemeString copy = StringBuiltins.copy(meter, string, start, end);
    titlecase(meter, copy, WHOLE, WHOLE);
    return copy;
  }

  /** Does what string-titlecase does, in place. */
  @Builtin("string-titlecase!")
  static void titlecase(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    boolean inWord = false;
    for (int i = range.start(); i < range.end(); i++) {
      meter.work(1);
      int codePoint = string.codePointAt(i);
      string.set(i, inWord ? Character.toLowerCase(codePoint) : Character.toTitleCase(codePoint));
      inWord = LetterCase.isCased(codePoint);
    }
  }

  /** Applies char-upcase to the characters from {@code start} up to {@code end}, in place. */
  @Builtin("string-upcase!")
  static void upcase(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    recase(meter, LetterCase.UPPER, string, Range.of(start, end, string.length()));
  }

  /** Applies char-downcase to the characters from {@code start} up to {@code end}, in place. */
  @Builtin("string-downcase!")
  static void downcase(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    recase(meter, LetterCase.LOWER, string, Range.of(start, end, string.length()));
  }

  private static void recase(Meter meter, LetterCase target, SchemeString string, Range range) {
    for (int i = range.start(); i < range.end(); i++) {
      meter.work(1);
      string.set(i, target.map(string.codePointAt(i)));
    }
  }
}
