package dev.lambent.scheme.builtins.text;

/** A relation that must hold between each argument of a comparison and the next. */
enum Order {
  EQUAL,
  LESS,
  GREATER,
  LESS_OR_EQUAL,
  GREATER_OR_EQUAL;

  /** Returns whether the relation holds for the result of a three-way comparison. */
  boolean accepts(int comparison) {
    return switch (this) {
      case EQUAL -> comparison == 0;
      case LESS -> comparison < 0;
      case GREATER -> comparison > 0;
      case LESS_OR_EQUAL -> comparison <= 0;
      case GREATER_OR_EQUAL -> comparison >= 0;
    };
  }
}
