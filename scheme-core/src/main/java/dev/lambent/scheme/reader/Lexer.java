package dev.lambent.scheme.reader;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.number.NumberParser;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.Special;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into tokens (R7RS 7.1.1). It looks at most one character past a token, and none past
 * a closing parenthesis, so that {@code read} on a terminal does not wait for more than it needs.
 */
final class Lexer {
  private final TextInput input;
  private final Meter meter;
  private final boolean constantStrings;

  /** The offset at which the last token starts. */
  long start;

  /** The value of an atom, the character that closes, or the number of a label or reference. */
  Object value = Special.UNSPECIFIED;

  Lexer(TextInput input, Meter meter, boolean constantStrings) {
    this.input = input;
    this.meter = meter;
    this.constantStrings = constantStrings;
  }

  /** Returns the offset at which the last token ends. */
  long end() {
    return input.offset();
  }

  /** Returns a complaint about the last token. */
  Misread wrong(String reason) {
    return Misread.wrong(reason, start, end());
  }

  Token next() {
    while (true) {
      int c = peek(0);
      for (; c == ' ' || c == '\n'; c = peek(0)) {
        input.skip(1);
      }
      start = input.offset();
      if (c == '#') {
        Token token = afterHash();
        if (token != null) {
          return token;
        }
      } else if (Characters.isPlain(c)) {
        return numberOrSymbol(word(0));
      } else if (Characters.isWhitespace(c)) {
        input.skip(1);
      } else if (c == ';') {
        skipLine();
      } else {
        return punctuation(c);
      }
    }
  }

  private Token punctuation(int c) {
    return switch (c) {
      case '(' -> pass(Token.PARENTHESIS);
      case '[' -> pass(Token.BRACKET);
      case '{' -> pass(Token.BRACE);
      case ')', ']', '}' -> {
        value = Char.of(c);
        input.skip(1);
        yield Token.CLOSE;
      }
      case '\'' -> pass(Token.QUOTE);
      case '`' -> pass(Token.QUASIQUOTE);
      case ',' -> pass(peek(1) == '@' ? Token.UNQUOTE_SPLICING : Token.UNQUOTE);
      case '"' -> string(QuotedText.read(input, meter, '"'));
      case '|' -> atom(Symbol.of(QuotedText.read(input, meter, '|')));
      case TextInput.END -> Token.END;
      default -> numberOrSymbol(word(0));
    };
  }

  private Token string(String text) {
    return atom(constantStrings ? SchemeString.constant(text) : SchemeString.of(text));
  }

  /** Reads what starts with {@code #}. Returns null for a comment or a directive. */
  private @Nullable Token afterHash() {
    int c = peek(1);
    return switch (c) {
      case '(' -> pass(Token.VECTOR);
      case ';' -> pass(Token.DATUM_COMMENT);
      case '\'' -> pass(Token.SYNTAX);
      case '`' -> pass(Token.QUASISYNTAX);
      case ',' -> pass(peek(2) == '@' ? Token.UNSYNTAX_SPLICING : Token.UNSYNTAX);
      case '\\' -> atom(Char.of(character()));
      case '|' -> {
        skipBlockComment();
        yield null;
      }
      case '!' -> {
        directive();
        yield null;
      }
      default -> Characters.isDigit(c) ? labelOrReference() : hashWord(word(0));
    };
  }

  private Token numberOrSymbol(String word) {
    char first = word.charAt(0);
    if (first == '.' && word.length() == 1) {
      return Token.DOT;
    }
    boolean signOrPoint = (first == '+' || first == '-' || first == '.') && word.length() > 1;
    Object number = signOrPoint || Characters.isDigit(first) ? number(word) : null;
    return atom(number != null ? number : Symbol.of(input.foldCase ? Characters.fold(word) : word));
  }

  private @Nullable Object number(String word) {
    try {
      meter.work(word.length());
      return NumberParser.parse(word, 10);
    } catch (Fault tooLarge) {
      throw wrong(tooLarge.getMessage());
    }
  }

  private Token hashWord(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (lower.equals("#t") || lower.equals("#true")) {
      return atom(true);
    } else if (lower.equals("#f") || lower.equals("#false")) {
      return atom(false);
    } else if (lower.equals("#u8") && peek(0) == '(') {
      input.skip(1);
      return Token.BYTEVECTOR;
    } else if (lower.equals("#lang")) {
      throw wrong("#lang starts a Racket program; remove the line to run this as R7RS Scheme");
    } else if (lower.length() > 1 && "bodxei".indexOf(lower.charAt(1)) >= 0) {
      Object number = number(word);
      if (number == null) {
        throw wrong("expected a number, got " + Misread.excerpt(word));
      }
      return atom(number);
    }
    throw unknownHash(word);
  }

  private Misread unknownHash(String word) {
    return wrong(
        "expected a boolean, character, number, vector, bytevector or label after #, got "
            + Misread.excerpt(word));
  }

  private Token labelOrReference() {
    int length = 1;
    while (Characters.isDigit(peek(length))) {
      length++;
    }
    int mark = peek(length);
    if (mark != '=' && mark != '#') {
      throw unknownHash(word(0));
    }
    String label = input.take(length + 1);
    try {
      value = Long.parseLong(label, 1, length, 10);
    } catch (NumberFormatException e) {
      throw wrong("expected a label of at most 18 digits, got " + Misread.excerpt(label));
    }
    return mark == '=' ? Token.LABEL : Token.REFERENCE;
  }

  private int character() {
    input.skip(2);
    int first = input.peekCodePoint(meter, 0);
    if (first == TextInput.END) {
      throw Misread.unfinished("a character after #\\", start, 2);
    } else if (first == '\r') {
      input.skip(1);
      return '\n';
    }
    int width = Character.charCount(first);
    String name = Characters.isDelimiter(first) ? input.take(width) : word(width);
    if (name.length() == width) {
      return first;
    }
    int named = Characters.named(name.toLowerCase(Locale.ROOT));
    if (named == Characters.NONE) {
      throw wrong(
          "expected a character such as #\\a, #\\space or #\\x41, got #\\" + Misread.excerpt(name));
    }
    return named;
  }

  private void directive() {
    if (start == 0 && (peek(2) == '/' || peek(2) == ' ')) {
      skipLine();
      return;
    }
    String word = word(0);
    switch (word.toLowerCase(Locale.ROOT)) {
      case "#!fold-case" -> input.foldCase = true;
      case "#!no-fold-case" -> input.foldCase = false;
      case "#!r7rs" -> {}
      default ->
          throw wrong("expected #!fold-case or #!no-fold-case, got " + Misread.excerpt(word));
    }
  }

  private void skipLine() {
    for (int c = peek(0); c != '\n' && c != '\r' && c != TextInput.END; c = peek(0)) {
      input.skip(1);
    }
  }

  private void skipBlockComment() {
    long depth = 0;
    do {
      int c = peek(0);
      if (c == TextInput.END) {
        throw Misread.unfinished("|# to close this comment", start, 2);
      }
      int change = c == '#' && peek(1) == '|' ? 1 : c == '|' && peek(1) == '#' ? -1 : 0;
      input.skip(change == 0 ? 1 : 2);
      depth += change;
    } while (depth > 0);
  }

  /**
   * Reads up to a delimiter. The first {@code known} units belong to the word whatever they are.
   */
  private String word(int known) {
    for (int length = known; ; length++) {
      int c = peek(length);
      if (!Characters.isPlain(c)) {
        if (Characters.isDelimiter(c)) {
          return input.take(length);
        }
        String objection = Characters.objection(c);
        if (objection != null) {
          input.skip(length + 1);
          throw Misread.wrong(objection, end() - 1, end());
        }
      }
    }
  }

  private Token atom(Object datum) {
    value = datum;
    return Token.ATOM;
  }

  private Token pass(Token token) {
    input.skip(token.text.length());
    return token;
  }

  private int peek(int distance) {
    return input.peek(meter, distance);
  }
}
