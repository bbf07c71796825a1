package dev.lambent.scheme.builtins.regex;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Rewrites a valid pattern into an equal one that keeps calling its input.
 *
 * <p>A pattern such as {@code (|)(|)(|)...(?!)} or {@code ((^{9999}){9999}){9999}} runs for ages
 * without reading a character. But under transparent bounds, a lookahead asks for the length of the
 * input. So an empty lookahead goes at the start of each alternative, and beside each atom that can
 * match without reading.
 *
 * <p>The result has no {@code \Q...\E} and no comments mode, which change what every other
 * character means. So the engine cannot take its structure to be other than it was taken here.
 */
final class Checkpoints {
  private static final String CHECKPOINT = "(?=)";
  private static final String BLANKS = " \t\n\u000B\f\r";
  private static final String LINE_ENDS = "\n\r\u0085\u2028\u2029";

  private final String source;
  private final StringBuilder result = new StringBuilder(CHECKPOINT);
  private final Map<String, Integer> names = new LinkedHashMap<>();

  /** For each open group, whether comments mode was on outside it. */
  private final ArrayDeque<Boolean> outside = new ArrayDeque<>();

  private boolean comments;
  private int groups;
  private int at;

  Checkpoints(String pattern) {
    source = withoutQuotation(pattern);
    while (peek() >= 0) {
      element();
    }
  }

  String pattern() {
    return result.toString();
  }

  int groupCount() {
    return groups;
  }

  /** Returns the number of each named group. */
  Map<String, Integer> groupNames() {
    return names;
  }

  private static String withoutQuotation(String pattern) {
    StringBuilder plain = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < pattern.length(); ) {
      int c = pattern.codePointAt(i);
      if (pattern.startsWith(quoted ? "\\E" : "\\Q", i)) {
        quoted = !quoted;
        i += 2;
      } else if (quoted) {
        plain.append("\\x{").append(Integer.toHexString(c)).append('}');
        i += Character.charCount(c);
      } else {
        int end = Math.min(i + (c == '\\' ? 2 : 1), pattern.length());
        plain.append(pattern, i, end);
        i = end;
      }
    }
    return plain.toString();
  }

  private void element() {
    int start = result.length();
    switch (copy()) {
      case '(' -> openGroup();
      case ')' -> comments = Boolean.TRUE.equals(outside.poll());
      case '|' -> result.append(CHECKPOINT);
      case '[' -> characterClass();
      case '^', '$' -> guard(start);
      case '*', '+', '?' -> endQuantifier();
      case '{' -> {
        copyThrough('}');
        endQuantifier();
      }
      case '\\' -> {
        if (escape()) {
          guard(start);
        }
      }
      default -> {}
    }
  }

  /** Joins a checkpoint to the atom from {@code start} on, so that a quantifier repeats both. */
  private void guard(int start) {
    result.insert(start, "(?:" + CHECKPOINT).append(')');
  }

  /** A count that follows another quantifier repeats an empty atom. */
  private void endQuantifier() {
    if (peek() == '{') {
      result.append(CHECKPOINT);
    }
  }

  private void openGroup() {
    outside.push(comments);
    if (!copyIf("?")) {
      groups++;
    } else if (copyIf("<")) {
      if (!copyIf("=!")) {
        int start = result.length();
        copyThrough('>');
        names.put(result.substring(start, result.length() - 1), ++groups);
      }
    } else if (!copyIf("=!>")) {
      flags();
    }
    result.append(CHECKPOINT);
  }

  /** Copies the rest of {@code (?flags)} or {@code (?flags:}, apart from the flag for comments. */
  private void flags() {
    boolean on = true;
    while (peek() >= 0 && peek() != ':' && peek() != ')') {
      if (peek() == 'x') {
        at++;
        comments = on;
      } else if (copy() == '-') {
        on = false;
      }
    }
    if (copy() == ')') {
      outside.pop();
    }
  }

  /** Copies the rest of a class. A bracket that would close an empty one is a member of it. */
  private void characterClass() {
    int depth = 0;
    for (int c = '['; c >= 0; c = copy()) {
      if (c == '[') {
        depth++;
        copyIf("^");
        copyIf("]");
      } else if (c == '\\') {
        escape();
      } else if (c == ']' && --depth == 0) {
        return;
      }
    }
  }

  /** Copies the rest of an escape, and returns whether it can match without reading. */
  private boolean escape() {
    int c = copyVerbatim();
    if (c >= '1' && c <= '9') {
      // A back reference takes as many digits as still name a group.
      int group = c - '0';
      while (peek() >= '0' && peek() <= '9' && group * 10 + peek() - '0' <= groups) {
        group = group * 10 + copy() - '0';
      }
      return true;
    } else if (c == 'c') {
      copy();
    } else if (c == 'k') {
      copyThrough('>');
    } else if ("pPxNb".indexOf(c) >= 0
        && peek() == '{'
        && (c != 'b' || source.startsWith("{g", at))) {
      // The name of a character or a block may have spaces in it.
      boolean before = comments;
      comments &= c == 'x';
      copyThrough('}');
      comments = before;
    }
    return "AbBGkzZ".indexOf(c) >= 0;
  }

  /** Returns the next character that is not a blank or in a comment, or -1 at the end. */
  private int peek() {
    boolean inComment = false;
    for (; at < source.length(); at++) {
      char c = source.charAt(at);
      inComment = comments && (c == '#' || (inComment && LINE_ENDS.indexOf(c) < 0));
      if (!inComment && !(comments && BLANKS.indexOf(c) >= 0)) {
        return c;
      }
    }
    return -1;
  }

  private int copy() {
    return peek() < 0 ? -1 : copyVerbatim();
  }

  private int copyVerbatim() {
    if (at == source.length()) {
      return -1;
    }
    result.append(source.charAt(at));
    return source.charAt(at++);
  }

  private boolean copyIf(String choices) {
    return peek() >= 0 && choices.indexOf(peek()) >= 0 && copy() >= 0;
  }

  private void copyThrough(char last) {
    int c;
    do {
      c = copy();
    } while (c >= 0 && c != last);
  }
}
