package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A port that reads a bytevector or the bytes of a file. */
@Noun("a binary input port")
public final class BinaryInput extends Port {
  /** What reading gives when no byte is left. */
  public static final int END = -1;

  private final @Nullable InputStream stream;
  private final byte[] buffer;
  private int position;
  private int limit;

  /** Creates a port that reads {@code bytes}, and takes them over. */
  public BinaryInput(byte[] bytes) {
    super("bytevector");
    stream = null;
    buffer = bytes;
    limit = bytes.length;
  }

  public BinaryInput(String name, InputStream stream) {
    super(name);
    this.stream = stream;
    buffer = new byte[BUFFER_SIZE];
  }

  /** Returns the next byte, from 0 to 255, or {@link #END}, and leaves it to be read. */
  public int peek() {
    return hasMore() ? buffer[position] & 0xFF : END;
  }

  /** Returns the next byte, from 0 to 255, or {@link #END}. */
  public int read() {
    return hasMore() ? buffer[position++] & 0xFF : END;
  }

  /** Fills a range of {@code into} as far as there are bytes, and returns how many there were. */
  public int read(Meter meter, byte[] into, int start, int end) {
    checkOpen();
    int next = start;
    while (next < end && hasMore()) {
      int size = Math.min(end - next, limit - position);
      System.arraycopy(buffer, position, into, next, size);
      position += size;
      next += size;
      meter.work(size);
    }
    return next - start;
  }

  /** Returns the next {@code count} bytes, or as many as there are. */
  public byte[] read(Meter meter, long count) {
    checkOpen();
    // The count may be far more than there is, so the array grows with what comes.
    byte[] bytes = {};
    int size = 0;
    while (size < count && hasMore()) {
      long wanted = Math.min(count, (long) size + limit - position);
      bytes = Arrays.copyOf(bytes, (int) Math.min(count, grown(meter, size, wanted, 1)));
      size += read(meter, bytes, size, bytes.length);
    }
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }

  /** Returns whether reading a byte would not wait, which holds for files and bytevectors. */
  public boolean isReady() {
    checkOpen();
    return true;
  }

  private boolean hasMore() {
    return position < limit || fill();
  }

  private boolean fill() {
    checkOpen();
    if (stream == null) {
      return false;
    }
    try {
      limit = Math.max(0, stream.read(buffer));
      position = 0;
      return limit > 0;
    } catch (IOException e) {
      throw IoFaults.cannot("read", name, e);
    }
  }

  @Override
  void release() throws IOException {
    position = limit;
    if (stream != null) {
      stream.close();
    }
  }

  @Override
  public boolean isInput() {
    return true;
  }

  @Override
  public boolean isTextual() {
    return false;
  }
}
