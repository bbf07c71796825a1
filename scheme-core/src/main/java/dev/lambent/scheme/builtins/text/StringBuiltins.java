package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.LetterCase;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.SchemeVector;
import java.util.Optional;
import java.util.OptionalInt;

/** Strings (R7RS 6.7), apart from their order. */
final class StringBuiltins {
  private StringBuiltins() {}

  /** Returns whether {@code object} is a string. */
  @Builtin("string?")
  static boolean isString(Object object) {
    return object instanceof SchemeString;
  }

  /** Returns a new string of {@code length} copies of {@code fill}, which defaults to a space. */
  @Builtin("make-string")
  static SchemeString makeString(Meter meter, long length, Optional<Char> fill) {
    int codePoint = fill.isPresent() ? fill.get().codePoint : ' ';
    return SchemeString.filled(
        Allocation.sequence(meter, length, SchemeString.bytesFor(codePoint)), codePoint);
  }

  /** Returns a new string of the characters. */
  @Builtin("string")
  static SchemeString string(Char... characters) {
    SchemeString string = SchemeString.blank(characters.length, 1);
    for (int i = 0; i < characters.length; i++) {
      string.set(i, characters[i].codePoint);
    }
    return string;
  }

  /** Returns the number of characters in {@code string}. */
  @Builtin("string-length")
  static int length(SchemeString string) {
    return string.length();
  }

  /** Returns the character of {@code string} at {@code index}, in constant time. */
  @Builtin("string-ref")
  static Object ref(SchemeString string, int index) {
    return Char.of(string.codePointAt(Range.checkIndex(index, string.length())));
  }

  /** Stores {@code character} in {@code string} at {@code index}. A literal cannot be changed. */
  @Builtin("string-set!")
  static void set(SchemeString string, int index, Char character) {
    string.set(index, character.codePoint);
  }

  /**
   * Returns a new string of the characters of {@code string} from {@code start} up to {@code end}.
   */
  @Builtin("substring")
  static Object substring(Meter meter, SchemeString string, int start, OptionalInt end) {
    return copy(meter, string, OptionalInt.of(start), end);
  }

  /** Returns a new copy of {@code string}, or of its part from {@code start} up to {@code end}. */
  @Builtin("string-copy")
  static SchemeString copy(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    Allocation.sequence(meter, range.size(), string.width());
    return string.substring(range.start(), range.end());
  }

  /** Returns a new string of the characters of all the strings. */
  @Builtin("string-append")
  static SchemeString append(Meter meter, SchemeString... strings) {
    long length = 0;
    int width = 1;
    for (SchemeString string : strings) {
      length += string.length();
      width = Math.max(width, string.width());
    }
    SchemeString joined = SchemeString.blank(Allocation.sequence(meter, length, width), width);
    int at = 0;
    for (SchemeString string : strings) {
      joined.copyIn(at, string, 0, string.length());
      at += string.length();
    }
    return joined;
  }

  @Builtin("string-append")
  static SchemeString append(Meter meter, SchemeString a, SchemeString b) {
    Allocation.sequence(meter, (long) a.length() + b.length(), Math.max(a.width(), b.width()));
    return a.append(b);
  }

  /** Returns a list of the characters of {@code string} from {@code start} up to {@code end}. */
  @Builtin("string->list")
  static Object toList(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    Allocation.list(meter, range.size());
    Object list = EmptyList.NIL;
    for (int i = range.end() - 1; i >= range.start(); i--) {
      meter.work(1);
      list = new Cons(Char.of(string.codePointAt(i)), list);
    }
    return list;
  }

  /** Returns a new string of the characters in {@code list}. */
  @Builtin("list->string")
  static SchemeString fromList(Meter meter, Object list) {
    int length = Cons.lengthOf(list);
    if (length < 0) {
      throw Fault.expected("a list of characters", 1, list);
    }
    meter.work(length);
    SchemeString string = SchemeString.blank(Allocation.sequence(meter, length, 1), 1);
    int index = 0;
    for (Object rest = list; rest instanceof Cons pair; rest = pair.cdr) {
      if (!(pair.car instanceof Char character)) {
        throw Fault.expected("a list of characters", 1, list);
      }
      string.set(index++, character.codePoint);
    }
    return string;
  }

  /**
   * Returns a new vector of the characters of {@code string} from {@code start} up to {@code end}.
   */
  @Builtin("string->vector")
  static Object toVector(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    Object[] items = new Object[Allocation.vector(meter, range.size())];
    for (int i = 0; i < items.length; i++) {
      meter.work(1);
      items[i] = Char.of(string.codePointAt(range.start() + i));
    }
    return new SchemeVector(items);
  }

  /**
   * Returns a new string of the characters in {@code vector} from {@code start} up to {@code end}.
   */
  @Builtin("vector->string")
  static Object fromVector(Meter meter, SchemeVector vector, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, vector.items.length);
    SchemeString string = SchemeString.blank(Allocation.sequence(meter, range.size(), 1), 1);
    for (int i = 0; i < string.length(); i++) {
      if (!(vector.items[range.start() + i] instanceof Char character)) {
        throw Fault.expected("a vector of characters", 1, vector);
      }
      string.set(i, character.codePoint);
    }
    return string;
  }

  /**
   * Copies the characters of {@code from} between {@code start} and {@code end} into {@code to},
   * from index {@code at} on. The two parts may overlap.
   */
  @Builtin("string-copy!")
  static void copyInto(
      Meter meter, SchemeString to, int at, SchemeString from, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, from.length());
    range.checkFits(at, to.length());
    meter.work(range.size());
    to.copyIn(at, from, range.start(), range.end());
  }

  /** Stores {@code fill} in {@code string} at each index from {@code start} up to {@code end}. */
  @Builtin("string-fill!")
  static void fill(
      Meter meter, SchemeString string, Char fill, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    meter.work(range.size());
    string.fill(fill.codePoint, range.start(), range.end());
  }

  /** Returns {@code string}, or a part of it, in upper case. The result may be longer. */
  @Builtin("string-upcase")
  static SchemeString upcase(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    return LetterCase.UPPER.map(meter, part(meter, string, start, end));
  }

  /** Returns {@code string}, or a part of it, in lower case. The result may be longer. */
  @Builtin("string-downcase")
  static SchemeString downcase(
      Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    return LetterCase.LOWER.map(meter, part(meter, string, start, end));
  }

  /** Returns {@code string} after Unicode's full case folding, for comparisons that ignore case. */
  @Builtin("string-foldcase")
  static Object foldcase(Meter meter, SchemeString string) {
    return LetterCase.FOLDED.map(meter, string);
  }

  /** Returns the part of a string that optional bounds select, to be read and not changed. */
  static SchemeString part(Meter meter, SchemeString string, OptionalInt start, OptionalInt end) {
    return start.isPresent() ? copy(meter, string, start, end) : string;
  }
}
