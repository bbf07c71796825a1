package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.LetterCase;

/** Characters (R7RS 6.6), apart from their order. */
final class CharBuiltins {
  private CharBuiltins() {}

  /** Returns whether {@code object} is a character. */
  @Builtin("char?")
  static boolean isChar(Object object) {
    return object instanceof Char;
  }

  /** Returns the Unicode code point of {@code character}. */
  @Builtin("char->integer")
  static int charToInteger(Char character) {
    return character.codePoint;
  }

  /** Returns the character at {@code codePoint}, which must not be that of a surrogate. */
  @Builtin("integer->char")
  static Object integerToChar(long codePoint) {
    if (!Char.isScalar(codePoint)) {
      throw Fault.expected("a Unicode scalar value", 1, codePoint);
    }
    return Char.of((int) codePoint);
  }

  /** Returns whether {@code character} has Unicode's Alphabetic property. */
  @Builtin("char-alphabetic?")
  static boolean isAlphabetic(Char character) {
    return Character.isAlphabetic(character.codePoint);
  }

  /** Returns whether {@code character} is a decimal digit, in any script. */
  @Builtin("char-numeric?")
  static boolean isNumeric(Char character) {
    return Character.isDigit(character.codePoint);
  }

  /** Returns whether {@code character} has Unicode's White_Space property. */
  @Builtin("char-whitespace?")
  static boolean isWhitespace(Char character) {
    return CharClass.isWhitespace(character.codePoint);
  }

  /** Returns whether {@code character} has Unicode's Uppercase property. */
  @Builtin("char-upper-case?")
  static boolean isUpperCase(Char character) {
    return Character.isUpperCase(character.codePoint);
  }

  /** Returns whether {@code character} has Unicode's Lowercase property. */
  @Builtin("char-lower-case?")
  static boolean isLowerCase(Char character) {
    return Character.isLowerCase(character.codePoint);
  }

  /** Returns the value of a decimal digit in any script, or #f for any other {@code character}. */
  @Builtin("digit-value")
  static Object digitValue(Char character) {
    return isNumeric(character) ? (Object) (long) Character.digit(character.codePoint, 10) : false;
  }

  /** Returns the upper-case form of {@code character}, or the character if it has no single one. */
  @Builtin("char-upcase")
  static Object upcase(Char character) {
    return Char.of(LetterCase.UPPER.map(character.codePoint));
  }

  /** Returns the lower-case form of {@code character}, or the character if it has none. */
  @Builtin("char-downcase")
  static Object downcase(Char character) {
    return Char.of(LetterCase.LOWER.map(character.codePoint));
  }

  /** Returns {@code character} after Unicode's simple case folding. */
  @Builtin("char-foldcase")
  static Object foldcase(Char character) {
    return Char.of(LetterCase.FOLDED.map(character.codePoint));
  }
}
