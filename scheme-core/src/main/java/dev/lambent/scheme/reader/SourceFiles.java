package dev.lambent.scheme.reader;

import dev.lambent.scheme.error.Location;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.source.ErrorMarks;
import dev.lambent.scheme.source.SourceText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Decodes source files. A byte-order mark decides the encoding. With none, it is the one that was
 * named, or else UTF-8. Bytes that are not valid, and a file that is too large, are a {@code
 * SyntaxException}.
 */
public final class SourceFiles {
  private static final String ADVICE =
      "save the file as UTF-8, or name its encoding with --encoding or Source.of(path, charset)";

  /** How many bytes are looked at to recognise UTF-16 with no mark. */
  private static final int SAMPLE = 256;

  private SourceFiles() {}

  /** Returns the text of {@code file}, named as the path is written. */
  public static SourceText read(Path file, @Nullable Charset charset) throws IOException {
    try (InputStream stream = Files.newInputStream(file)) {
      return read(file.toString(), stream, charset, file);
    }
  }

  /** Returns the text in a stream, which is left open. */
  public static SourceText read(
      String name, InputStream stream, @Nullable Charset charset, @Nullable Path file)
      throws IOException {
    return read(name, stream.readNBytes(SourceReader.MAX_SIZE + 1), charset, file);
  }

  /** Returns the text that {@code bytes} encode. */
  public static SourceText read(
      String name, byte[] bytes, @Nullable Charset charset, @Nullable Path file) {
    if (bytes.length > SourceReader.MAX_SIZE) {
      throw SourceReader.tooLarge(name);
    }
    Charset encoding = marked(bytes);
    if (encoding == null) {
      encoding = charset != null ? charset : unnamed(name, bytes);
    }
    CharsetDecoder decoder = encoding.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out =
        CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 2);
    CoderResult result = decoder.decode(in, out, true);
    if (!result.isError()) {
      result = decoder.flush(out);
    }
    SourceText text = new SourceText(name, out.flip().toString(), file, charset);
    if (result.isError()) {
      String hex = Integer.toHexString(0x100 | (bytes[in.position()] & 0xFF)).substring(1);
      throw complaint(
          "expected " + encoding.name() + " text, got the byte 0x" + hex.toUpperCase(Locale.ROOT),
          text.locate(text.text().length()));
    }
    return text;
  }

  /** Returns the encoding that a byte-order mark states, if there is one. */
  private static @Nullable Charset marked(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    boolean zerosFollow = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
    if (mark == 0xFFFE && zerosFollow) {
      return Charset.forName("UTF-32LE");
    } else if (mark == 0xFEFF || mark == 0xFFFE) {
      return StandardCharsets.UTF_16;
    }
    return mark == 0xEFBB && bytes.length > 2 && bytes[2] == (byte) 0xBF
        ? StandardCharsets.UTF_8
        : null;
  }

  private static Charset unnamed(String name, byte[] bytes) {
    int sample = Math.min(SAMPLE, bytes.length);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // The high half of an ASCII character is zero, and most of any program is ASCII.
    if (Math.abs(zeros[0] - zeros[1]) > sample / 5) {
      String guess = zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE";
      throw complaint(
          "this looks like " + guess + " with no byte-order mark", new Location(name, 1, 1));
    }
    return StandardCharsets.UTF_8;
  }

  private static SyntaxException complaint(String reason, Location location) {
    SyntaxException error = new SyntaxException(reason + "; " + ADVICE, false);
    ErrorMarks.locate(error, location, "");
    return error;
  }
}
