package dev.lambent.scheme.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the column at which a new line of Scheme starts. */
final class Indentation {
  /** The keywords whose operands line up as a call's do. Any other has a body. */
  private static final Set<String> LIKE_CALLS =
      Set.of("if", "cond", "and", "or", "import", "set!", "else");

  /** A list that is still open, with the tokens that begin its elements. */
  private record Open(Token bracket, List<Token> elements) {}

  private Indentation() {}

  /** Returns the spaces for a line that follows {@code text}. */
  static int after(String text, Predicate<String> isKeyword) {
    ArrayDeque<Open> lists = new ArrayDeque<>();
    boolean prefixed = false;
    for (Token token : Token.scan(text)) {
      if (token.unfinished()) {
        return 0;
      } else if (token.kind() == Token.Kind.CLOSE) {
        lists.poll();
      } else if (token.kind() != Token.Kind.COMMENT) {
        if (!prefixed && !lists.isEmpty()) {
          lists.element().elements.add(token);
        }
        if (token.kind() == Token.Kind.OPEN) {
          lists.push(new Open(token, new ArrayList<>()));
        }
        prefixed = token.kind() == Token.Kind.PREFIX;
      }
    }
    return lists.isEmpty() ? 0 : inside(lists.element(), text, isKeyword);
  }

  private static int inside(Open list, String text, Predicate<String> isKeyword) {
    int bracket = column(list.bracket, text);
    List<Token> elements = list.elements;
    if (elements.isEmpty() || elements.get(0).kind() != Token.Kind.ATOM || isData(list, text)) {
      return bracket + 1;
    }
    String head = elements.get(0).in(text);
    if (isKeyword.test(head) && !LIKE_CALLS.contains(head)) {
      return bracket + 2;
    }
    boolean operandOnFirstLine =
        elements.size() > 1
            && text.lastIndexOf('\n', elements.get(1).start()) < list.bracket.start();
    return operandOnFirstLine ? column(elements.get(1), text) : bracket + 1;
  }

  private static boolean isData(Open list, String text) {
    int before = list.bracket.start() - 1;
    return text.startsWith("'", before) || text.startsWith("#", before);
  }

  private static int column(Token token, String text) {
    int lineStart = text.lastIndexOf('\n', token.start()) + 1;
    return text.codePointCount(lineStart, token.start());
  }
}
