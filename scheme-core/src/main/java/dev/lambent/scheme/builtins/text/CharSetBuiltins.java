package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeString;
import java.util.Optional;
import java.util.OptionalInt;

/** Making character sets and asking about them (SRFI 14). A cursor is a code point, or -1. */
final class CharSetBuiltins {
  private static final int END = -1;

  private CharSetBuiltins() {}

  /** Returns whether {@code object} is a character set. */
  @Builtin("char-set?")
  static boolean isCharSet(Object object) {
    return object instanceof CharSet;
  }

  /** Returns the set of the characters. */
  @Builtin("char-set")
  static CharSet charSet(Meter meter, Char... characters) {
    return CharSet.of(meter, StringBuiltins.string(characters));
  }

  /**
   * Returns a set with the members of {@code set}. No procedure changes a set, so it is the same.
   */
  @Builtin("char-set-copy")
  static Object copy(CharSet set) {
    return set;
  }

  /** Returns the set of the characters in {@code list}, and of those in {@code base}. */
  @Builtin("list->char-set")
  static Object fromList(Meter meter, Object list, Optional<CharSet> base) {
    return fromString(meter, StringBuiltins.fromList(meter, list), base);
  }

  /** Returns the set of the characters in {@code string}, and of those in {@code base}. */
  @Builtin("string->char-set")
  static Object fromString(Meter meter, SchemeString string, Optional<CharSet> base) {
    return with(meter, CharSet.of(meter, string), base);
  }

  /**
   * Returns the set of the characters with code points from {@code start} up to {@code end}, and of
   * those in {@code base}. Every Unicode character exists here, so {@code strict} has no effect.
   */
  @Builtin("ucs-range->char-set")
  @SuppressWarnings("unused")
  static Object fromRange(
      Meter meter, long start, long end, Optional<Object> strict, Optional<CharSet> base) {
    if (start < 0) {
      throw Fault.expected("an integer that is not negative", 1, start);
    } else if (start > end) {
      throw Fault.of("start " + start + " is after end " + end);
    }
    int first = (int) Math.min(start, CharSet.LIMIT);
    return with(meter, CharSet.range(first, (int) Math.min(end, CharSet.LIMIT)), base);
  }

  /** Returns the set that {@code object}, a string, a character or a character set, stands for. */
  @Builtin("->char-set")
  static Object coerce(Meter meter, Object object) {
    if (object instanceof SchemeString string) {
      return CharSet.of(meter, string);
    } else if (object instanceof Char character) {
      return charSet(meter, character);
    } else if (object instanceof CharSet) {
      return object;
    }
    throw Fault.expected("a string, a character or a character set", 1, object);
  }

  @Builtin("%standard-char-set")
  static Object standard(String name) {
    return new CharSet(CharClass.valueOf(name));
  }

  /** Returns whether {@code character} is in {@code set}. */
  @Builtin("char-set-contains?")
  static boolean contains(CharSet set, Char character) {
    return set.contains(character.codePoint);
  }

  /** Returns the number of characters in {@code set}. */
  @Builtin("char-set-size")
  static int size(Meter meter, CharSet set) {
    return set.size(meter);
  }

  /** Returns a list of the characters in {@code set}, in order. */
  @Builtin("char-set->list")
  static Object toList(Meter meter, CharSet set) {
    return StringBuiltins.toList(
        meter, set.members(meter), OptionalInt.empty(), OptionalInt.empty());
  }

  /** Returns a string of the characters in {@code set}, in order. */
  @Builtin("char-set->string")
  static Object toText(Meter meter, CharSet set) {
    return set.members(meter);
  }

  /**
   * Returns a hash of {@code set} that agrees with char-set=, from 0 up to a positive {@code
   * bound}.
   */
  @Builtin("char-set-hash")
  static long hash(CharSet set, Optional<Long> bound) {
    long limit = bound.orElse(0L);
    if (limit < 0) {
      throw Fault.expected("an integer that is not negative", 2, limit);
    }
    long hash = set.hashCode() & Integer.MAX_VALUE;
    return limit == 0 ? hash : hash % limit;
  }

  /** Returns a cursor at the first character of {@code set}. */
  @Builtin("char-set-cursor")
  static int cursor(CharSet set) {
    return set.nextMember(0);
  }

  /** Returns the character of {@code set} at {@code cursor}. */
  @Builtin("char-set-ref")
  static Char ref(CharSet set, int cursor) {
    if (cursor < 0 || cursor >= CharSet.LIMIT || !set.contains(cursor)) {
      throw Fault.expected("a cursor at a character of the set", 2, (long) cursor);
    }
    return Char.of(cursor);
  }

  /** Returns a cursor at the character of {@code set} after the one at {@code cursor}. */
  @Builtin("char-set-cursor-next")
  static int next(CharSet set, int cursor) {
    return set.nextMember(ref(set, cursor).codePoint + 1);
  }

  /** Returns whether {@code cursor} has passed the last character of its set. */
  @Builtin("end-of-char-set?")
  static boolean isEnd(int cursor) {
    return cursor == END;
  }

  private static CharSet with(Meter meter, CharSet set, Optional<CharSet> base) {
    return base.isPresent() ? set.combine(meter, CharSet.Operation.UNION, base.get()) : set;
  }
}
