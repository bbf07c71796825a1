package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Meter;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The bytes on their way to a file, for a textual or a binary port. */
final class FileBuffer {
  private final String name;
  private final OutputStream stream;
  private final byte[] bytes = new byte[Port.BUFFER_SIZE];
  private int count;

  /** Who will flush what is buffered, if the script does not. */
  private @Nullable UnflushedFiles owner;

  FileBuffer(String name, OutputStream stream) {
    this.name = name;
    this.stream = stream;
  }

  /** Counts an amount of output. It must come before the bytes are put. */
  void announce(OutputMeter meter, long amount) {
    meter.output(amount);
    if (owner == null) {
      owner = meter.unflushedFiles();
      owner.add(this);
    }
  }

  void put(int b) {
    if (count == bytes.length) {
      drain();
    }
    bytes[count++] = (byte) b;
  }

  /** Puts the ASCII characters that a text starts with, or some of them, and returns how many. */
  int putAscii(String text) {
    int at = count;
    int most = Math.min(text.length(), bytes.length - at);
    int done = 0;
    for (; done < most && text.charAt(done) < 0x80; done++) {
      bytes[at + done] = (byte) text.charAt(done);
    }
    count = at + done;
    return done;
  }

  void put(Meter meter, byte[] source, int start, int end) {
    for (int next = start; next < end; ) {
      if (count == bytes.length) {
        drain();
      }
      int size = Math.min(end - next, bytes.length - count);
      System.arraycopy(source, next, bytes, count, size);
      count += size;
      next += size;
      meter.work(size);
    }
  }

  void flush() {
    if (owner != null) {
      owner.remove(this);
      owner = null;
    }
    drain();
  }

  void close() throws IOException {
    try (stream) {
      flush();
    }
  }

  private void drain() {
    int size = count;
    count = 0;
    try {
      stream.write(bytes, 0, size);
    } catch (IOException e) {
      throw IoFaults.cannot("write", name, e);
    }
  }
}
