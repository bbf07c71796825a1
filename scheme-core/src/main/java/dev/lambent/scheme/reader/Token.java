package dev.lambent.scheme.reader;

/** The kinds of token. One that starts a datum with parts has the text that it is written as. */
enum Token {
  /** A datum with no parts. */
  ATOM(""),
  PARENTHESIS("("),
  BRACKET("["),
  BRACE("{"),
  VECTOR("#("),
  BYTEVECTOR("#u8("),
  /** Any closing parenthesis, bracket or brace. */
  CLOSE(""),
  DOT("."),
  QUOTE("'", "quote"),
  QUASIQUOTE("`", "quasiquote"),
  UNQUOTE(",", "unquote"),
  UNQUOTE_SPLICING(",@", "unquote-splicing"),
  SYNTAX("#'", "syntax"),
  QUASISYNTAX("#`", "quasisyntax"),
  UNSYNTAX("#,", "unsyntax"),
  UNSYNTAX_SPLICING("#,@", "unsyntax-splicing"),
  DATUM_COMMENT("#;"),
  LABEL("a label"),
  REFERENCE(""),
  END("");

  final String text;

  /** The name of the form that this abbreviates, or the empty string. */
  final String keyword;

  Token(String text) {
    this(text, "");
  }

  Token(String text, String keyword) {
    this.text = text;
    this.keyword = keyword;
  }

  boolean opensList() {
    return this == PARENTHESIS || this == BRACKET || this == BRACE;
  }

  /** Returns whether any number of data follow, up to the {@link #closer}. */
  boolean opensSequence() {
    return opensList() || this == VECTOR || this == BYTEVECTOR;
  }

  char closer() {
    return this == BRACKET ? ']' : this == BRACE ? '}' : ')';
  }
}
