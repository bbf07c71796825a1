package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.value.Printer;

/** A value does not convert. Whoever asked for the conversion knows where the value stood. */
@SuppressWarnings("serial")
final class Mismatch extends RuntimeException {
  private final String noun;
  private final transient Object value;
  private final boolean nested;

  Mismatch(String noun, Object value, int depth) {
    super(null, null, false, false);
    this.noun = noun;
    this.value = value;
    this.nested = depth > 0;
  }

  String describe(String place) {
    return "expected "
        + noun
        + (nested ? " in " : " as ")
        + place
        + ", got "
        + Printer.brief(value);
  }
}
