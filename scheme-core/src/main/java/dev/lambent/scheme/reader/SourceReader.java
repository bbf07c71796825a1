package dev.lambent.scheme.reader;

import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.Location;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.port.StringInput;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.source.ErrorMarks;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Meter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads source text. Text that cannot be read is a {@code SyntaxException} that points at it. */
public final class SourceReader {
  /** The most characters in one source text, and the most bytes in one source file. */
  public static final int MAX_SIZE = 16 << 20;

  private SourceReader() {}

  /** Returns the forms of a program; {@code foldCase} acts as a leading {@code #!fold-case}. */
  public static List<Syntax> readAll(SourceText source, boolean foldCase, Meter meter) {
    return readAll(source, foldCase, false, meter);
  }

  /**
   * The same. With {@code tagBrackets}, {@code [a b]} reads as {@code (brackets a b)} and <code>
   * {a b}</code> as {@code (braces a b)}.
   */
  public static List<Syntax> readAll(
      SourceText source, boolean foldCase, boolean tagBrackets, Meter meter) {
    TextInput input = open(source);
    input.foldCase = foldCase;
    try {
      return all(
          new Parser(input, meter, new SyntaxBuilder(source, 0), tagBrackets),
          source,
          Syntax.class);
    } catch (OutOfMemoryError e) {
      throw heapIsFull();
    }
  }

  /** Returns each datum of the text as a plain value, as {@code read} would. */
  public static List<Object> readData(SourceText source, boolean tagBrackets, Meter meter) {
    try {
      return all(new Parser(open(source), meter, Builder.DATA, tagBrackets), source, Object.class);
    } catch (OutOfMemoryError e) {
      throw heapIsFull();
    }
  }

  /** Only this call holds what has been read, so a caller that finds the heap full has room. */
  private static <T> List<T> all(Parser parser, SourceText source, Class<T> type) {
    List<T> data = new ArrayList<>();
    for (Object datum = next(parser, source, 0); datum != null; datum = next(parser, source, 0)) {
      data.add(type.cast(datum));
    }
    return data;
  }

  private static LimitException heapIsFull() {
    return new LimitException(LimitException.Limit.MEMORY, "the Java heap is full");
  }

  /** Returns the first form at or after {@code offset}. */
  public static Syntax readAt(SourceText source, int offset) {
    TextInput input = new StringInput(source.text(), offset);
    Parser parser = new Parser(input, Meter.NONE, new SyntaxBuilder(source, offset), false);
    Object form = next(parser, source, offset);
    if (form == null) {
      throw located(Misread.unfinished("a datum", 0, 0), source, offset);
    }
    return (Syntax) form;
  }

  static SyntaxException tooLarge(String name) {
    String reason =
        "the source is larger than the limit of " + (MAX_SIZE >> 20) + " MB; split it into files";
    SyntaxException error = new SyntaxException(reason, false);
    ErrorMarks.locate(error, new Location(name, 1, 1), "");
    return error;
  }

  private static TextInput open(SourceText source) {
    if (source.text().length() > MAX_SIZE) {
      throw tooLarge(source.name());
    }
    return new StringInput(source.text(), 0);
  }

  private static @Nullable Object next(Parser parser, SourceText source, int origin) {
    try {
      return parser.next();
    } catch (Misread misread) {
      throw located(misread, source, origin);
    }
  }

  private static SyntaxException located(Misread misread, SourceText source, int origin) {
    Span span = new Span(source, origin + (int) misread.start, origin + (int) misread.end);
    return span.mark(new SyntaxException(misread.reason, misread.incomplete));
  }
}
