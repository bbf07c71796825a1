package dev.lambent.scheme;

import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.reader.SourceFiles;
import dev.lambent.scheme.reader.SourceReader;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Meter;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Program text, with the name that errors show for it. Immutable and thread-safe. */
public final class Source {
  /** The name of text that was given none. */
  private static final String UNNAMED = "<eval>";

  final SourceText text;
  final boolean tagBrackets;

  private Source(SourceText text, boolean tagBrackets) {
    this.text = text;
    this.tagBrackets = tagBrackets;
  }

  /** Returns text with no name of its own. */
  public static Source of(String text) {
    return of(UNNAMED, text);
  }

  /** Returns named text. */
  public static Source of(String name, String text) {
    return new Source(
        new SourceText(
            Objects.requireNonNull(name, "name"), Objects.requireNonNull(text, "text"), null),
        false);
  }

  /**
   * Reads a file now: UTF-8, or UTF-16 with a byte-order mark.
   *
   * @throws UncheckedIOException if the file cannot be read
   * @throws SyntaxException if its bytes are not valid text
   */
  public static Source of(Path file) {
    return read(file, null);
  }

  /** The same, for a file in another encoding. */
  public static Source of(Path file, Charset encoding) {
    return read(file, Objects.requireNonNull(encoding, "encoding"));
  }

  /**
   * Reads all that is left in {@code reader}, and leaves it open.
   *
   * @throws UncheckedIOException if the reader fails
   */
  public static Source of(String name, Reader reader) {
    StringBuilder text = new StringBuilder();
    char[] buffer = new char[4096];
    try {
      // Evaluation refuses text past the size limit, so an endless reader need not be read out.
      for (int count = 0;
          count >= 0 && text.length() <= SourceReader.MAX_SIZE;
          count = reader.read(buffer)) {
        text.append(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return of(name, text.toString());
  }

  /** Reads all that is left in a stream as {@link #of(Path)} reads a file, and leaves it open. */
  public static Source of(String name, InputStream stream) {
    return read(name, stream, null);
  }

  /** The same, for a stream in another encoding. */
  public static Source of(String name, InputStream stream, Charset encoding) {
    return read(name, stream, Objects.requireNonNull(encoding, "encoding"));
  }

  private static Source read(String name, InputStream stream, @Nullable Charset encoding) {
    try {
      return new Source(SourceFiles.read(name, stream, encoding, null), false);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name, e);
    }
  }

  private static Source read(Path file, @Nullable Charset encoding) {
    try {
      return new Source(SourceFiles.read(file, encoding), false);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }

  /**
   * Returns the same text, to be read with {@code [a b]} as {@code (brackets a b)} and <code>{a b}
   * </code> as {@code (braces a b)}. It is for hosts that make a language of their own.
   */
  public Source withTaggedBrackets() {
    return new Source(text, true);
  }

  List<Syntax> forms(Meter meter) {
    return SourceReader.readAll(text, false, tagBrackets, meter);
  }

  /** Returns the name that errors show. */
  public String name() {
    return text.name();
  }

  /** Returns the text. */
  public String text() {
    return text.text();
  }

  @Override
  public String toString() {
    return name();
  }
}
