package dev.lambent.scheme.value;

/** The values that are one of a kind, other than the empty list and the booleans. */
public enum Special {
  UNSPECIFIED("#<unspecified>"),
  EOF("#<eof>"),
  JAVA_NULL("#<java-null>");

  private final String notation;

  Special(String notation) {
    this.notation = notation;
  }

  /** Returns whether a test takes {@code value} for true: all but {@code #f} and Java's null. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean isTrue(Object value) {
    return value != Boolean.FALSE && value != JAVA_NULL;
  }

  @Override
  public String toString() {
    return notation;
  }
}
