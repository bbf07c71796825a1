package dev.lambent.scheme.expander;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.Mark;

/**
 * The keywords that the expander itself knows. {@code forms.tsv} describes them for the reference.
 */
public enum CoreForm implements Keyword {
  QUOTE("quote", "datum", 1, 1),
  QUASIQUOTE("quasiquote", "template", 1, 1),
  LAMBDA("lambda", "parameters body ...", 2),
  BLOCK("%block", "parameters body ...", 2),
  CASE_LAMBDA("case-lambda", "(parameters body ...) ...", 0),
  IF("if", "test consequent [alternative]", 2, 3),
  SET("set!", "variable expression", 2, 2),
  UNDEF("undef", "name", 1, 1),
  BEGIN("begin", "form ...", 0),
  LET("let", "[name] ((variable init) ...) body ...", 2),
  LET_STAR("let*", "((variable init) ...) body ...", 2),
  LETREC("letrec", "((variable init) ...) body ...", 2),
  LETREC_STAR("letrec*", "((variable init) ...) body ...", 2),
  LET_VALUES("let-values", "((parameters init) ...) body ...", 2),
  LET_STAR_VALUES("let*-values", "((parameters init) ...) body ...", 2),
  DO("do", "((variable init [step]) ...) (test result ...) command ...", 2),
  COND("cond", "clause ...", 1),
  CASE("case", "key clause ...", 2),
  AND("and", "test ...", 0),
  OR("or", "test ...", 0),
  WHEN("when", "test expression ...", 2),
  UNLESS("unless", "test expression ...", 2),
  DEFINE("define", "name expression) or (define (name parameter ...) body ...", 2),
  DEFINE_VALUES("define-values", "parameters expression", 2, 2),
  DEFINE_RECORD_TYPE(
      "define-record-type",
      "name (constructor field ...) predicate (field accessor [modifier]) ...",
      3),
  DEFINE_SYNTAX("define-syntax", "keyword transformer", 2, 2),
  LET_SYNTAX("let-syntax", "((keyword transformer) ...) body ...", 2),
  LETREC_SYNTAX("letrec-syntax", "((keyword transformer) ...) body ...", 2),
  SYNTAX_RULES("syntax-rules", "[ellipsis] (literal ...) (pattern template) ...", 1),
  SYNTAX_ERROR("syntax-error", "message irritant ...", 1),
  DEFINE_MACRO("define-macro", "(keyword parameter ...) body ...", 2),
  SYNTAX_CASE("syntax-case", "expression (literal ...) (pattern [fender] result) ...", 2),
  SYNTAX("syntax", "template", 1, 1),
  QUASISYNTAX("quasisyntax", "template", 1, 1),
  WITH_SYNTAX("with-syntax", "((pattern expression) ...) body ...", 2),
  COND_EXPAND("cond-expand", "(requirement form ...) ...", 0),
  INCLUDE("include", "file ...", 1),
  INCLUDE_CI("include-ci", "file ...", 1),
  IMPORT("import", "import-set ...", 1),
  IMPORT_CLASS("import-class", "class-name ...", 1),
  DEFINE_LIBRARY("define-library", "name declaration ...", 1),
  ELSE("else", "the last clause of cond, case, guard or cond-expand"),
  ARROW("=>", "a clause of cond, case or guard"),
  ELLIPSIS("...", "a pattern or a template"),
  UNDERSCORE("_", "a pattern"),
  UNQUOTE("unquote", "a quasiquote"),
  UNQUOTE_SPLICING("unquote-splicing", "a list or vector in a quasiquote"),
  UNSYNTAX("unsyntax", "a quasisyntax"),
  UNSYNTAX_SPLICING("unsyntax-splicing", "a list or vector in a quasisyntax");

  final String keyword;

  /** The operands as an error shows them; for an auxiliary keyword, the place where it belongs. */
  final String usage;

  final int minOperands;
  final int maxOperands;

  CoreForm(String keyword, String usage, int minOperands, int maxOperands) {
    this.keyword = keyword;
    this.usage = usage;
    this.minOperands = minOperands;
    this.maxOperands = maxOperands;
  }

  CoreForm(String keyword, String usage, int minOperands) {
    this(keyword, usage, minOperands, Integer.MAX_VALUE);
  }

  CoreForm(String keyword, String place) {
    this(keyword, place, -1, -1);
  }

  /** Returns the form that has this standard name. */
  public static CoreForm named(String name) {
    for (CoreForm form : values()) {
      if (form.keyword.equals(name)) {
        return form;
      }
    }
    throw new IllegalArgumentException(name + " is not a core form");
  }

  /** Returns an identifier that means this form anywhere, given the standard namespace. */
  public Identifier identifier(Environment standard) {
    return new Identifier(Symbol.of(keyword), Span.NONE)
        .rename(new Mark(), new Scope(standard), Span.NONE);
  }

  /** Returns whether this only has a meaning as a part of another form. */
  boolean isAuxiliary() {
    return minOperands < 0;
  }
}
