package dev.lambent.scheme.library;

import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The name of a library, such as {@code (srfi 1)}, with the place where it was written. */
public final class LibraryName {
  final Span span;
  private final List<String> parts = new ArrayList<>();
  private final String text;

  private LibraryName(ListSyntax syntax) {
    span = syntax.span;
    StringJoiner written = new StringJoiner(" ", "(", ")");
    for (Syntax part : syntax.items) {
      if (part instanceof Identifier word) {
        parts.add(word.symbol.name());
        written.add(word.symbol.toString());
      } else if (part instanceof Literal literal
          && literal.value instanceof Long number
          && number >= 0) {
        parts.add(number.toString());
        written.add(number.toString());
      } else {
        throw part.span.syntaxError(
            "expected an identifier or a natural number in a library name, got " + part.brief());
      }
    }
    text = written.toString();
  }

  /** Returns the name that {@code syntax} spells, or throws a {@code SyntaxException}. */
  public static LibraryName of(Syntax syntax) {
    if (syntax instanceof ListSyntax list && list.tail == null && !list.items.isEmpty()) {
      return new LibraryName(list);
    }
    throw syntax.span.syntaxError(
        "expected a library name such as (scheme base), got " + syntax.brief());
  }

  /** Returns the file to search for, or null if a part is not fit to name a file or folder. */
  @Nullable String file() {
    for (String part : parts) {
      if (part.isEmpty()
          || part.equals(".")
          || part.equals("..")
          || part.contains("/")
          || part.contains("\\")) {
        return null;
      }
    }
    return String.join("/", parts) + ".sld";
  }

  /** Returns the name as it is written, which is also its key in a table of libraries. */
  @Override
  public String toString() {
    return text;
  }
}
