package dev.lambent.scheme.value;

import org.jspecify.annotations.Nullable;

/**
 * An error object. Builtins throw it, with no Java stack trace; the calling procedure catches it
 * and raises it in the script, where it is the value that a handler receives.
 */
@Noun("an error object")
@SuppressWarnings("serial")
public final class Fault extends RuntimeException {
  /** Which predicate holds for an error object, and what it becomes if nothing catches it. */
  public enum Kind {
    GENERAL,
    FILE,
    READ,
    JSON
  }

  public final Kind kind;
  private final Object message;
  private final Object[] irritants;
  private @Nullable String who;

  private Fault(
      Kind kind,
      @Nullable String who,
      Object message,
      Object[] irritants,
      @Nullable Throwable cause) {
    super(null, cause, false, false);
    this.kind = kind;
    this.who = who;
    this.message = message;
    this.irritants = irritants;
  }

  /** Returns the complaint of a builtin, whose name is put in front as the error leaves it. */
  public static Fault of(String complaint) {
    return of(Kind.GENERAL, complaint, null);
  }

  public static Fault of(Kind kind, String complaint, @Nullable Throwable cause) {
    return new Fault(kind, null, complaint, new Object[0], cause);
  }

  /** Returns the error object of {@code (error message irritant ...)}. */
  public static Fault signalled(Object message, Object... irritants) {
    return new Fault(Kind.GENERAL, "", message, irritants, null);
  }

  /** Returns "expected {@code noun}, got ...". */
  public static Fault expected(String noun, Object actual) {
    return of("expected " + noun + ", got " + Printer.brief(actual));
  }

  /** The same, for the argument at {@code position}, counted from 1. */
  public static Fault expected(String noun, int position, Object actual) {
    return expected(noun + " as argument " + position, actual);
  }

  /** Returns the complaint about an index into something of this length. */
  public static Fault outOfRange(long index, long length) {
    return of("index " + index + " is out of range for length " + length);
  }

  /** Returns the complaint about an argument count; {@code max} is -1 if there is no bound. */
  public static Fault arity(int min, int max, int actual) {
    String count =
        max < 0
            ? "at least " + min
            : max == min ? "" + min : min + (max == min + 1 ? " or " : " to ") + max;
    boolean one = min == 1 && max <= 1;
    return of("expected " + count + (one ? " argument" : " arguments") + ", got " + actual);
  }

  /** Names the procedure that complained, unless one is named already, and returns this. */
  public Fault in(String procedure) {
    if (who == null) {
      who = procedure;
    }
    return this;
  }

  /** Returns the value of {@code error-object-message}. */
  public Object message() {
    if (message instanceof String text) {
      return SchemeString.of(who == null || who.isEmpty() ? text : who + ": " + text);
    }
    return message;
  }

  /** Returns a fresh list of the irritants. */
  public Object irritants() {
    return Cons.list(irritants);
  }

  /** Returns the message and the irritants, as a report shows them. */
  @Override
  public String getMessage() {
    Object head = message();
    StringBuilder text =
        new StringBuilder(head instanceof SchemeString ? head.toString() : Printer.brief(head));
    for (int i = 0; i < Math.min(irritants.length, 20); i++) {
      text.append(' ').append(Printer.brief(irritants[i]));
    }
    return text.toString();
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // Every value prints in Scheme notation.
  public String toString() {
    return "#<error " + getMessage() + ">";
  }
}
