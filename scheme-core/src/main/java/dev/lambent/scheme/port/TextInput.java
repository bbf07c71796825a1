package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.Special;
import java.io.IOException;

/**
 * A textual input port.
 *
 * <p>The buffer holds UTF-16 units. A parser {@linkplain #peek looks} any distance ahead in it, and
 * then {@linkplain #take takes} a whole token with one copy. The buffer grows when a token does not
 * fit. Lines are counted only when someone asks, or when text leaves the buffer.
 */
@Noun("a textual input port")
public abstract class TextInput extends Port {
  /** What reading gives when no text is left. */
  public static final int END = -1;

  private static final char[] NOTHING = {};

  /** Whether {@code read} has met {@code #!fold-case} on this port. */
  public boolean foldCase;

  private final int firstSize;
  private char[] buffer = NOTHING;
  private int position;
  private int limit;

  /** The number of units before the buffer. */
  private long discarded;

  /** Whether the end was seen and not yet passed. A terminal reports it only once. */
  private boolean ended;

  /** The index up to which lines are counted, and what was found there. */
  private int counted;

  private long line = 1;
  private long column = 1;
  private boolean afterReturn;

  TextInput(String name, int firstSize) {
    super(name);
    this.firstSize = firstSize;
  }

  /** Waits for text, stores some, and returns how much, or {@link #END}. There is room for two. */
  abstract int fetch(char[] into, int start, int room) throws IOException;

  /** Returns whether {@link #fetch} would not wait. */
  boolean canFetch() throws IOException {
    return true;
  }

  /** Returns the UTF-16 unit at a distance from the next one, or {@link #END}. */
  public final int peek(Meter meter, int distance) {
    int index = position + distance;
    return index < limit ? buffer[index] : peekBeyondBuffer(meter, distance);
  }

  /** Passes over units that {@link #peek} has shown. */
  public final void skip(int count) {
    position += count;
  }

  /** Passes over units that {@link #peek} has shown, and returns them. */
  public final String take(int count) {
    String text = new String(buffer, position, count);
    position += count;
    return text;
  }

  /** Passes over the end that {@link #peek} has shown, so that the next read looks again. */
  public final Object takeEnd() {
    ended = false;
    return Special.EOF;
  }

  /** Returns the next character, or the end-of-file object, and leaves it to be read. */
  public Object peekChar(Meter meter) {
    int c = peekCodePoint(meter, 0);
    return c == END ? Special.EOF : Char.of(c);
  }

  /** Returns the next character, or the end-of-file object. */
  public Object readChar(Meter meter) {
    int c = peekCodePoint(meter, 0);
    if (c == END) {
      return takeEnd();
    }
    position += Character.charCount(c);
    return Char.of(c);
  }

  /** Returns the string up to the next LF, CRLF or CR, or the end-of-file object. */
  public Object readLine(Meter meter) {
    if (peek(meter, 0) == END) {
      return takeEnd();
    }
    int length = 0;
    int c;
    do {
      length = indexOfLineEnd(position + length, limit) - position;
      c = peek(meter, length);
    } while (c != '\n' && c != '\r' && c != END);
    SchemeString text = takeString(meter, length);
    if (c != END) {
      skip(c == '\r' && peek(meter, 1) == '\n' ? 2 : 1);
    }
    return text;
  }

  /** Returns where the next CR or LF is in a range of the buffer, or its end. */
  private int indexOfLineEnd(int from, int end) {
    char[] units = buffer;
    for (int i = from; i < end; i++) {
      char c = units[i];
      if (c <= '\r' && (c == '\r' || c == '\n')) {
        return i;
      }
    }
    return end;
  }

  private SchemeString takeString(Meter meter, int count) {
    meter.allocate(count);
    position += count;
    return SchemeString.of(buffer, position - count, position);
  }

  /** Returns a string of the next {@code count} characters or fewer, or the end-of-file object. */
  public Object readString(Meter meter, long count) {
    checkOpen();
    int length = 0;
    for (long left = count; left > 0; left--) {
      int c = peekCodePoint(meter, length);
      if (c == END) {
        break;
      }
      length += Character.charCount(c);
    }
    return length == 0 && count > 0 ? takeEnd() : takeString(meter, length);
  }

  /** Returns whether reading a character would not wait. */
  public boolean isReady() {
    checkOpen();
    try {
      return position < limit || ended || canFetch();
    } catch (IOException e) {
      throw IoFaults.cannot("read", name, e);
    }
  }

  /** Returns the code point that starts at a distance in UTF-16 units, or {@link #END}. */
  public final int peekCodePoint(Meter meter, int distance) {
    int c = peek(meter, distance);
    if (c >= Character.MIN_HIGH_SURROGATE && c <= Character.MAX_HIGH_SURROGATE) {
      int low = peek(meter, distance + 1);
      if (Character.isLowSurrogate((char) low)) {
        return Character.toCodePoint((char) c, (char) low);
      }
    }
    return c;
  }

  /** Returns how many UTF-16 units have been read. */
  public final long offset() {
    return discarded + position;
  }

  /** Returns the line of the next character, counted from 1. */
  public final long line() {
    countLines(position);
    return line;
  }

  /** Returns the column of the next character, counted from 1. */
  public final long column() {
    countLines(position);
    return column;
  }

  /** Returns the line at which {@link #fetch} goes on. Only for the report of its failure. */
  final long lineOfFetch() {
    countLines(limit);
    return line;
  }

  private void countLines(int end) {
    if (end <= counted) {
      return;
    }
    int lineStart = counted;
    for (int i = indexOfLineEnd(counted, end); i < end; i = indexOfLineEnd(i + 1, end)) {
      boolean endsCrlf = buffer[i] == '\n' && (i == counted ? afterReturn : buffer[i - 1] == '\r');
      line += endsCrlf ? 0 : 1;
      column = 1;
      lineStart = i + 1;
    }
    for (int i = lineStart; i < end; i++) {
      column += Character.isLowSurrogate(buffer[i]) ? 0 : 1;
    }
    afterReturn = buffer[end - 1] == '\r';
    counted = end;
  }

  private int peekBeyondBuffer(Meter meter, int distance) {
    checkOpen();
    while (position + distance >= limit) {
      if (ended) {
        return END;
      }
      makeRoom(meter);
      try {
        int count = fetch(buffer, limit, Math.min(BUFFER_SIZE, buffer.length - limit));
        ended = count == END;
        limit += Math.max(0, count);
        meter.work(count + 1L);
      } catch (IOException e) {
        throw IoFaults.cannot("read", name, e);
      }
    }
    return buffer[position + distance];
  }

  private void makeRoom(Meter meter) {
    if (buffer.length - limit >= 2) {
      return;
    }
    countLines(position);
    int unread = limit - position;
    char[] target = buffer;
    if (unread + 2 > buffer.length / 2) {
      long needed = Math.max(firstSize, unread + 2L);
      target = new char[grown(meter, buffer.length, needed, Character.BYTES)];
    }
    System.arraycopy(buffer, position, target, 0, unread);
    buffer = target;
    discarded += position;
    counted -= position;
    position = 0;
    limit = unread;
  }

  @Override
  void release() throws IOException {
    buffer = NOTHING;
    position = 0;
    limit = 0;
    counted = 0;
  }

  @Override
  public final boolean isInput() {
    return true;
  }

  @Override
  public final boolean isTextual() {
    return true;
  }
}
