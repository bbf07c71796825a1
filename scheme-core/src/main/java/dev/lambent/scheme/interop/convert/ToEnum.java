package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Fiber;
import java.util.StringJoiner;

/** Gives the constant that a symbol names: {@code IN_STOCK} or {@code in-stock}. */
final class ToEnum extends Conversion {
  private static final int MAX_LISTED = 12;

  ToEnum(Class<?> type) {
    super(type);
  }

  @Override
  int costOfPresent(Object value) {
    return value instanceof Symbol ? NATURAL : type.isInstance(value) ? SAME : IMPOSSIBLE;
  }

  @Override
  Object convertPresent(Object value, Fiber fiber, int depth) {
    Object constant = value instanceof Symbol symbol ? Names.constant(type, symbol.name()) : value;
    if (constant == null || !type.isInstance(constant)) {
      throw new Mismatch(noun(), value, depth);
    }
    return constant;
  }

  @Override
  String noun() {
    Object[] constants = type.getEnumConstants();
    StringJoiner names = new StringJoiner(", ", "a " + type.getSimpleName() + " (one of ", ")");
    for (int i = 0; i < Math.min(constants.length, MAX_LISTED); i++) {
      names.add(((Enum<?>) constants[i]).name());
    }
    return (constants.length > MAX_LISTED ? names.add("...") : names).toString();
  }
}
