package dev.lambent.scheme.builtins.tables;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.value.Equality;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.LetterCase;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Range;
import dev.lambent.scheme.value.SchemeString;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;

/** The hash functions of SRFI 69 and SRFI 13. A bound of 0 is the same as none. */
final class HashBuiltins {
  private HashBuiltins() {}

  /** Returns a hash of {@code object} that agrees with equal?, from 0 up to {@code bound}. */
  @Builtin("hash")
  static long hash(Meter meter, Object object, Optional<Object> bound) {
    return below(bound, Equality.equalHash(meter, object));
  }

  /** Returns a hash of {@code object} that agrees with eq? and eqv?, from 0 up to {@code bound}. */
  @Builtin("hash-by-identity")
  static long hashByIdentity(Object object, Optional<Object> bound) {
    return below(bound, Equality.eqvHash(object));
  }

  /** Returns a hash of {@code string}, or a part of it, from 0 up to {@code bound}. */
  @Builtin("string-hash")
  static long stringHash(
      Meter meter,
      SchemeString string,
      Optional<Object> bound,
      OptionalInt start,
      OptionalInt end) {
    return hash(meter, part(string, start, end), bound);
  }

  /**
   * Returns a hash of {@code string}, or a part of it, that ignores case, from 0 up to {@code
   * bound}.
   */
  @Builtin("string-ci-hash")
  static long foldedHash(
      Meter meter,
      SchemeString string,
      Optional<Object> bound,
      OptionalInt start,
      OptionalInt end) {
    return hash(meter, LetterCase.FOLDED.map(meter, part(string, start, end)), bound);
  }

  private static SchemeString part(SchemeString string, OptionalInt start, OptionalInt end) {
    Range range = Range.of(start, end, string.length());
    return start.isPresent() ? string.substring(range.start(), range.end()) : string;
  }

  private static long below(Optional<Object> bound, int hash) {
    long natural = hash & Integer.MAX_VALUE;
    Object limit = bound.orElse(0L);
    if (limit instanceof Long small && small >= 0) {
      return small == 0 ? natural : natural % small;
    } else if (limit instanceof BigInteger big && big.signum() > 0) {
      return natural;
    }
    throw Fault.expected("an exact integer that is not negative", 2, limit);
  }
}
