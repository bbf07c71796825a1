package dev.lambent.scheme.value;

import dev.lambent.scheme.data.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list, vector or record as the {@link PrettyPrinter} sees it: parts between two ends. */
final class Block {
  final String opening;
  final Object[] parts;
  final String closing;
  private final Object value;
  private final boolean dotted;

  private Block(Object value, String opening, Object[] parts, boolean dotted, String closing) {
    this.value = value;
    this.opening = opening;
    this.parts = parts;
    this.dotted = dotted;
    this.closing = closing;
  }

  /**
   * Returns the block for {@code value}, which has no cycle, or null if it cannot be broken over
   * lines. A list is cut off after {@code reach} parts.
   */
  static @Nullable Block of(Object value, int reach) {
    if (value instanceof SchemeVector || value instanceof RecordInstance) {
      return new Block(
          value, Compound.opening(value), Compound.parts(value), false, Compound.closing(value));
    }
    if (!(value instanceof Cons list)) {
      return null;
    }
    String mark = quoteMark(list.car);
    if (mark != null && list.cdr instanceof Cons quoted && quoted.cdr == EmptyList.NIL) {
      return new Block(value, mark, new Object[] {quoted.car}, false, "");
    }
    List<Object> parts = new ArrayList<>();
    Object rest = list;
    for (; rest instanceof Cons pair && parts.size() < reach; rest = pair.cdr) {
      parts.add(pair.car);
    }
    boolean dotted = rest != EmptyList.NIL;
    if (dotted) {
      parts.add(rest);
    }
    return new Block(value, "(", parts.toArray(), dotted, ")");
  }

  private static @Nullable String quoteMark(Object head) {
    return switch (head instanceof Symbol symbol ? symbol.name() : "") {
      case "quote" -> "'";
      case "quasiquote" -> "`";
      case "unquote" -> ",";
      case "unquote-splicing" -> ",@";
      default -> null;
    };
  }

  boolean isRecord() {
    return value instanceof RecordInstance;
  }

  /** Returns whether a space or a line break comes before a part. */
  boolean hasGapBefore(int index) {
    return index > 0 || isRecord();
  }

  /** Returns the text between that gap and the part: the name of a field, or a dot. */
  String prefix(int index) {
    if (value instanceof RecordInstance record) {
      return record.type.fields.get(index) + ": ";
    }
    return dotted && index == parts.length - 1 ? ". " : "";
  }

  /** Returns the symbol that this starts with, if it is a list that may be code. */
  @Nullable Symbol head() {
    return opening.equals("(") && parts[0] instanceof Symbol symbol ? symbol : null;
  }

  /** Returns how many parts after the head come before the body, or -1 if there is no body. */
  int partsBeforeBody() {
    Symbol head = head();
    String name = head == null ? "" : head.name();
    return switch (name) {
      case "begin", "case-lambda", "cond-expand", "delay", "delay-force" -> 0;
      case "let" -> parts.length > 1 && parts[1] instanceof Symbol ? 2 : 1;
      case "do", "receive", "syntax-case" -> 2;
      case "case",
          "define",
          "guard",
          "lambda",
          "let*",
          "let*-values",
          "let-syntax",
          "let-values",
          "letrec",
          "letrec*",
          "letrec-syntax",
          "match",
          "parameterize",
          "syntax-rules",
          "unless",
          "when",
          "with-syntax" ->
          1;
      default -> name.startsWith("define-") ? 1 : -1;
    };
  }

  boolean hasOnlyAtoms() {
    for (Object part : parts) {
      if (Compound.is(part)) {
        return false;
      }
    }
    return true;
  }
}
