package dev.lambent.scheme.value;

/** Writes values in Scheme notation. */
public final class Printer {
  private Printer() {}

  /** Returns what {@code write} shows. */
  public static String write(Object value) {
    return value.getClass().getSimpleName();
  }

  /** Returns what {@code display} shows. */
  public static String display(Object value) {
    return write(value);
  }

  /** Returns the start of what {@code write} shows, in bounded time, for an error message. */
  public static String brief(Object value) {
    return write(value);
  }
}
