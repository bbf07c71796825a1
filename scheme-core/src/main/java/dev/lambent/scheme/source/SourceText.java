package dev.lambent.scheme.source;

import dev.lambent.scheme.error.Location;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A named piece of program text. Positions are offsets; lines are counted only for a report. */
public final class SourceText {
  private final String name;
  private final String text;
  private final @Nullable Path file;
  private final @Nullable Charset encoding;
  private final @Nullable SourceText includer;
  private volatile int @Nullable [] lineStarts;

  /** Creates text that came from {@code file}, or from no file. A byte-order mark is dropped. */
  public SourceText(String name, String text, @Nullable Path file) {
    this(name, text, file, null);
  }

  /** The same, for text that was decoded with an encoding that the user named. */
  public SourceText(String name, String text, @Nullable Path file, @Nullable Charset encoding) {
    this(name, text, file, encoding, null);
  }

  private SourceText(
      String name,
      String text,
      @Nullable Path file,
      @Nullable Charset encoding,
      @Nullable SourceText includer) {
    this.encoding = encoding;
    this.includer = includer;
    this.name = name;
    this.text = text.startsWith("\uFEFF") ? text.substring(1) : text;
    this.file = file;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Returns the file beside which {@code include} looks first. */
  public @Nullable Path file() {
    return file;
  }

  /** Returns the encoding that was named for this text, which the files it includes share. */
  public @Nullable Charset encoding() {
    return encoding;
  }

  /** Returns this text as an {@code include} in {@code outer} reads it. */
  public SourceText includedBy(SourceText outer) {
    return new SourceText(name, text, file, encoding, outer);
  }

  public @Nullable SourceText includer() {
    return includer;
  }

  /** Returns the line and column of an offset. LF, CRLF and CR each end a line. */
  public Location locate(int offset) {
    int[] starts = lineStarts();
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Location(name, line + 1, text.codePointCount(starts[line], offset) + 1);
  }

  private int[] lineStarts() {
    int[] starts = lineStarts;
    if (starts == null) {
      starts = new int[16];
      int count = 1;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
          if (count == starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
          }
          starts[count++] = i + 1;
        }
      }
      starts = Arrays.copyOf(starts, count);
      lineStarts = starts;
    }
    return starts;
  }
}
