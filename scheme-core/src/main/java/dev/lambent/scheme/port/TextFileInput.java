package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Fault;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.MalformedInputException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * A port that reads a file as UTF-8, and skips a byte-order mark. All the text before an invalid
 * byte can be read; reading on from there is an error.
 */
public final class TextFileInput extends TextInput {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final InputStream stream;
  private final CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private boolean started;

  public TextFileInput(String name, InputStream stream) {
    super(name, BUFFER_SIZE);
    this.stream = stream;
  }

  @Override
  int fetch(char[] into, int start, int room) throws IOException {
    CharBuffer out = CharBuffer.wrap(into, start, room);
    while (true) {
      CoderResult result = decoder.decode(bytes, out, false);
      int count = out.position() - start;
      if (count > 0) {
        if (!started && into[start] == BYTE_ORDER_MARK) {
          System.arraycopy(into, start + 1, into, start, --count);
        }
        started = true;
        return count;
      } else if (result.isError() || !readBytes()) {
        if (bytes.hasRemaining()) {
          throw malformed();
        }
        return END;
      }
    }
  }

  private boolean readBytes() throws IOException {
    bytes.compact();
    int count = 0;
    try {
      count = stream.read(bytes.array(), bytes.position(), bytes.remaining());
    } finally {
      bytes.position(bytes.position() + Math.max(0, count)).flip();
    }
    return count >= 0;
  }

  private Fault malformed() {
    String hex = Integer.toHexString(bytes.get(bytes.position()) & 0xFF).toUpperCase(Locale.ROOT);
    String reason = "expected UTF-8 text, got the byte 0x" + hex + " on line " + lineOfFetch();
    return Fault.of(
        Fault.Kind.FILE, "cannot read " + name + ": " + reason, new MalformedInputException(1));
  }

  @Override
  void release() throws IOException {
    super.release();
    stream.close();
  }
}
