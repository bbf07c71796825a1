package dev.lambent.scheme.expander;

import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.SchemeString;
import java.util.List;

/** A use of a core form whose operands have been counted. It words the complaints about them. */
public final class Form {
  public final CoreForm kind;
  public final Span span;
  private final ListSyntax syntax;

  public Form(CoreForm kind, ListSyntax syntax) {
    this.kind = kind;
    this.syntax = syntax;
    span = syntax.span;
    if (kind.isAuxiliary()) {
      throw misplaced(kind, syntax);
    } else if (syntax.tail != null || count() < kind.minOperands || count() > kind.maxOperands) {
      throw malformed();
    }
  }

  static SyntaxException misplaced(CoreForm auxiliary, Syntax use) {
    return use.span.syntaxError(auxiliary.keyword + ": only allowed in " + auxiliary.usage);
  }

  /** Returns the number of operands. */
  public int count() {
    return syntax.items.size() - 1;
  }

  /** Returns an operand, counted from 0. */
  public Syntax operand(int index) {
    return syntax.items.get(index + 1);
  }

  public List<Syntax> operandsFrom(int index) {
    return syntax.itemsFrom(index + 1);
  }

  /**
   * Returns {@code part} if it is an identifier, and otherwise complains that it is no {@code
   * noun}.
   */
  public Identifier identifier(Syntax part, String noun) {
    if (part instanceof Identifier identifier) {
      return identifier;
    }
    throw expected(noun, part);
  }

  /** Returns {@code part} if it is a proper list of at least {@code min} items. */
  public ListSyntax list(Syntax part, String noun, int min) {
    return list(part, noun, min, Integer.MAX_VALUE);
  }

  public ListSyntax list(Syntax part, String noun, int min, int max) {
    if (part instanceof ListSyntax list
        && list.tail == null
        && list.items.size() >= min
        && list.items.size() <= max) {
      return list;
    }
    throw expected(noun, part);
  }

  String string(Syntax part, String noun) {
    if (part instanceof Literal literal && literal.value instanceof SchemeString text) {
      return text.toString();
    }
    throw expected(noun, part);
  }

  SyntaxException malformed() {
    return expected("(" + kind.keyword + " " + kind.usage + ")", syntax);
  }

  public SyntaxException expected(String noun, Syntax part) {
    return error("expected " + noun + ", got " + part.brief(), part);
  }

  public SyntaxException error(String complaint, Syntax part) {
    return part.span.syntaxError(kind.keyword + ": " + complaint);
  }

  SyntaxException error(String complaint) {
    return error(complaint, syntax);
  }
}
