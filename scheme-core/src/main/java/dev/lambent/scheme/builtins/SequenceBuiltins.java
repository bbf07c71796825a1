package dev.lambent.scheme.builtins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Range;

/** Argument checks for the procedures over strings and vectors that are written in Scheme. */
final class SequenceBuiltins {
  private SequenceBuiltins() {}

  /**
   * Checks {@code bounds}, a list of the optional start and end that {@code who} was given for a
   * sequence of {@code length}, and returns the end.
   */
  @Builtin("%range-end")
  static int rangeEnd(Symbol who, int length, Object bounds) {
    try {
      if (!(bounds instanceof Cons start)) {
        return length;
      }
      if (!(start.cdr instanceof Cons end)) {
        return Range.of(index(start.car), length, length).end();
      }
      if (end.cdr != EmptyList.NIL) {
        throw Fault.expected("no more arguments after start and end", end.cdr);
      }
      return Range.of(index(start.car), index(end.car), length).end();
    } catch (Fault fault) {
      throw fault.in(who.name());
    }
  }

  @Builtin("%procedure-name")
  static Symbol procedureName(Applicable procedure) {
    return Symbol.of(procedure.name());
  }

  private static int index(Object value) {
    if (value instanceof Long integer && integer == integer.intValue()) {
      return integer.intValue();
    }
    throw Fault.expected("an index", value);
  }
}
