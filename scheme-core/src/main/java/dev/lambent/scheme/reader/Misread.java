package dev.lambent.scheme.reader;

/** Unreadable text, on its way to becoming a SyntaxError in source or a read error on a port. */
@SuppressWarnings("serial")
final class Misread extends RuntimeException {
  private static final int LONGEST_EXCERPT = 40;

  final String reason;

  /** The offsets, in the input, of what is wrong. */
  final long start;

  final long end;

  /** Whether the text ended too early. */
  final boolean incomplete;

  private Misread(String reason, long start, long end, boolean incomplete) {
    super(reason, null, false, false);
    this.reason = reason;
    this.start = start;
    this.end = end;
    this.incomplete = incomplete;
  }

  static Misread wrong(String reason, long start, long end) {
    return new Misread(reason, start, end, false);
  }

  /** Returns the complaint that the text ended before what opened at {@code start} was whole. */
  static Misread unfinished(String expected, long start, int width) {
    String reason = "expected " + expected + ", got the end of the text";
    return new Misread(reason, start, start + width, true);
  }

  /** Returns as much of a token as a message should show. */
  static String excerpt(String token) {
    return token.codePointCount(0, token.length()) <= LONGEST_EXCERPT
        ? token
        : token.substring(0, token.offsetByCodePoints(0, LONGEST_EXCERPT)) + "...";
  }
}
