package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Mark;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A macro made by {@code syntax-rules} (R7RS 4.3.2). Its rules are checked when it is defined. */
final class SyntaxRules extends Macro {
  private static final int SHOWN_PATTERNS = 4;

  private record Rule(ListSyntax written, SyntaxPattern pattern, Template template) {}

  private final Scope home;
  private final List<Rule> rules = new ArrayList<>();

  SyntaxRules(Expander expander, Form form) {
    home = expander.scope();
    Identifier ellipsis = form.operand(0) instanceof Identifier custom ? custom : null;
    int first = ellipsis == null ? 0 : 1;
    if (form.count() <= first) {
      throw form.malformed();
    }
    Notation notation =
        new Notation(
            expander,
            form,
            ellipsis,
            form.list(form.operand(first), "a list of literals", 0).items);
    for (Syntax operand : form.operandsFrom(first + 1)) {
      List<Syntax> rule = form.list(operand, "a rule (pattern template)", 2, 2).items;
      if (!(rule.get(0) instanceof ListSyntax written) || written.items.isEmpty()) {
        throw form.expected("a pattern (keyword part ...)", rule.get(0));
      }
      SyntaxPattern pattern = new SyntaxPattern(notation, written.drop(1));
      rules.add(new Rule(written, pattern, new Template(notation, rule.get(1), pattern)));
    }
  }

  @Override
  public Syntax rewrite(Syntax use, Identifier keyword, Expander expander) {
    if (!(use instanceof ListSyntax list)) {
      throw Expander.notAValue(keyword);
    }
    Syntax operands = list.drop(1);
    for (Rule rule : rules) {
      Object[] matches = rule.pattern.match(operands, expander.scope(), expander.effort);
      if (matches != null) {
        return new Transcription(
                rule.template, matches, new Mark(), home, use.span, expander.effort)
            .run();
      }
    }
    throw use.span.syntaxError(
        keyword.brief() + ": " + expectation(keyword) + ", got " + use.brief());
  }

  private String expectation(Identifier keyword) {
    if (rules.isEmpty() || rules.size() > SHOWN_PATTERNS) {
      return "expected a use that matches one of the macro's rules";
    }
    StringJoiner patterns = new StringJoiner(" or ", "expected ", "");
    for (Rule rule : rules) {
      patterns.add(ListSyntax.of(List.of(keyword), rule.written.drop(1), keyword.span).brief());
    }
    return patterns.toString();
  }
}
