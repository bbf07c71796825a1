package dev.lambent.scheme.cli;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Colours the text that is being typed, and marks the bracket that matches the cursor's. */
final class Colouring implements Highlighter {
  private static final AttributedStyle PLAIN = AttributedStyle.DEFAULT;
  private static final AttributedStyle KEYWORD = PLAIN.foreground(AttributedStyle.MAGENTA);
  private static final AttributedStyle STRING = PLAIN.foreground(AttributedStyle.GREEN);
  private static final AttributedStyle LITERAL = PLAIN.foreground(AttributedStyle.CYAN);
  private static final AttributedStyle COMMENT = PLAIN.faint();
  private static final AttributedStyle MATCH = PLAIN.inverse();
  private static final AttributedStyle STRAY = PLAIN.foreground(AttributedStyle.RED).bold();
  private static final Pattern LITERAL_START = Pattern.compile("#|[+-]?\\.?[0-9]");

  private final Predicate<String> isKeyword;

  /** False while a finished input is drawn for the last time, so that no mark stays behind. */
  boolean marksMatch = true;

  Colouring(Predicate<String> isKeyword) {
    this.isKeyword = isKeyword;
  }

  @Override
  public AttributedString highlight(LineReader reader, String text) {
    return colour(text, marksMatch ? reader.getBuffer().upToCursor().length() : -1);
  }

  AttributedString colour(String text, int cursor) {
    List<Token> tokens = Token.scan(text);
    Map<Token, AttributedStyle> brackets = bracketStyles(tokens, cursor);
    AttributedStringBuilder coloured = new AttributedStringBuilder().tabs(8);
    int position = 0;
    for (Token token : tokens) {
      String piece = token.in(text);
      coloured.append(text.substring(position, token.start()));
      coloured.append(piece, brackets.getOrDefault(token, style(token.kind(), piece)));
      position = token.end();
    }
    return coloured.append(text.substring(position)).toAttributedString();
  }

  private static Map<Token, AttributedStyle> bracketStyles(List<Token> tokens, int cursor) {
    Map<Token, AttributedStyle> styles = new HashMap<>();
    ArrayDeque<Token> open = new ArrayDeque<>();
    for (Token token : tokens) {
      if (token.kind() == Token.Kind.OPEN) {
        open.push(token);
      } else if (token.kind() == Token.Kind.CLOSE) {
        Token partner = open.poll();
        if (partner == null) {
          styles.put(token, STRAY);
        } else if (token.end() == cursor) {
          styles.put(partner, MATCH);
        } else if (partner.start() == cursor) {
          styles.put(token, MATCH);
        }
      }
    }
    return styles;
  }

  private AttributedStyle style(Token.Kind kind, String piece) {
    return switch (kind) {
      case STRING -> STRING;
      case COMMENT -> COMMENT;
      case ATOM ->
          LITERAL_START.matcher(piece).lookingAt()
              ? LITERAL
              : isKeyword.test(piece) ? KEYWORD : PLAIN;
      case OPEN, CLOSE, PREFIX -> PLAIN;
    };
  }
}
