package dev.lambent.scheme.builtins.text;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeString;

/** Symbols (R7RS 6.5). */
final class SymbolBuiltins {
  private SymbolBuiltins() {}

  /** Returns whether {@code object} is a symbol. */
  @Builtin("symbol?")
  static boolean isSymbol(Object object) {
    return object instanceof Symbol;
  }

  /** Returns whether the symbols are all the same. */
  @Builtin("symbol=?")
  static boolean areSame(Symbol a, Symbol b, Symbol... more) {
    boolean same = a == b;
    for (Symbol next : more) {
      same &= next == a;
    }
    return same;
  }

  @Builtin("symbol=?")
  static boolean areSame(Symbol a, Symbol b) {
    return a == b;
  }

  /** Returns the name of {@code symbol}, as a string that cannot be changed. */
  @Builtin("symbol->string")
  static Object symbolToString(Meter meter, Symbol symbol) {
    meter.allocate(symbol.name().length());
    return SchemeString.constant(symbol.name());
  }

  /** Returns the symbol whose name is {@code string}. */
  @Builtin("string->symbol")
  static Object stringToSymbol(Meter meter, SchemeString string) {
    Allocation.sequence(meter, string.length(), string.width());
    return Symbol.of(string.toString());
  }
}
