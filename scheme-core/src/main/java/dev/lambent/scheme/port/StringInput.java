package dev.lambent.scheme.port;

/** A port that reads a string. */
public final class StringInput extends TextInput {
  /** Small, because often only the first datum of a long text is wanted. */
  private static final int CHUNK = 1024;

  private final String text;
  private int next;

  /** Creates a port that reads {@code text} from index {@code start} on. */
  public StringInput(String text, int start) {
    super("string", Math.min(CHUNK, text.length() - start + 2));
    this.text = text;
    next = start;
  }

  @Override
  int fetch(char[] into, int start, int room) {
    int count = Math.min(room, text.length() - next);
    text.getChars(next, next + count, into, start);
    next += count;
    return count == 0 ? END : count;
  }
}
