package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The derived conditionals (R7RS 4.2.1). One instance expands one form: it takes the branches in
 * order, so that the first mistake is the one reported, and then links them from the last.
 */
final class Conditionals {
  /** A {@code case} clause with more data than this searches a list. */
  private static final int MAX_INLINE_TESTS = 12;

  /**
   * A test and its consequence. The latter may use the test's value if there is a variable for it.
   */
  private record Branch(Expr test, @Nullable Variable value, Expr consequence) {}

  private final Expander expander;
  private final Form form;
  private final List<Branch> branches = new ArrayList<>();

  Conditionals(Expander expander, Form form) {
    this.expander = expander;
    this.form = form;
    if (form.kind != CoreForm.WHEN && form.kind != CoreForm.UNLESS) {
      expander.effort.chain(form.count(), form.span);
    }
  }

  Expr whenUnless() {
    Expr test = expander.expand(form.operand(0));
    Expr body = expander.sequence(form.operandsFrom(1));
    return form.kind == CoreForm.WHEN
        ? new Expr.If(test, body, Expander.unspecified())
        : new Expr.If(test, Expander.unspecified(), body);
  }

  Expr andOr() {
    boolean and = form.kind == CoreForm.AND;
    List<Expr> tests = new ArrayList<>();
    for (int i = 0; i < form.count(); i++) {
      tests.add(expander.expand(form.operand(i)));
    }
    Expr code = tests.isEmpty() ? new Expr.Constant(and) : tests.remove(tests.size() - 1);
    if (and) {
      for (int i = tests.size() - 1; i >= 0; i--) {
        code = new Expr.If(tests.get(i), code, new Expr.Constant(false));
      }
    } else {
      for (Expr test : tests) {
        addValueIfTrue(test);
      }
    }
    return link(code);
  }

  Expr cond() {
    for (int i = 0; i < form.count(); i++) {
      ListSyntax clause = form.list(form.operand(i), "a clause (test expression ...)", 1);
      if (isElse(clause, i)) {
        return link(
            expander.sequence(form.list(clause, "a clause (else expression ...)", 2).itemsFrom(1)));
      }
      Expr test = expander.expand(clause.items.get(0));
      if (clause.items.size() == 1) {
        addValueIfTrue(test);
      } else if (hasArrow(clause)) {
        Variable value = new Variable("test");
        branches.add(new Branch(test, value, callReceiver(clause, value)));
      } else {
        branches.add(new Branch(test, null, expander.sequence(clause.itemsFrom(1))));
      }
    }
    return link(Expander.unspecified());
  }

  Expr caseOf() {
    Variable key = new Variable("key");
    Expr init = expander.expand(form.operand(0));
    Expr otherwise = Expander.unspecified();
    for (int i = 1; i < form.count(); i++) {
      ListSyntax clause = form.list(form.operand(i), "a clause ((datum ...) expression ...)", 2);
      Expr test =
          isElse(clause, i)
              ? null
              : isAmong(key, form.list(clause.items.get(0), "a list of data", 0));
      Expr consequence =
          hasArrow(clause) ? callReceiver(clause, key) : expander.sequence(clause.itemsFrom(1));
      if (test == null) {
        otherwise = consequence;
      } else {
        branches.add(new Branch(test, null, consequence));
      }
    }
    return new Expr.Let(List.of(key), List.of(init), link(otherwise));
  }

  private Expr isAmong(Variable key, ListSyntax data) {
    if (data.items.size() > MAX_INLINE_TESTS) {
      return expander.callStandard("memv", data.span, read(key), expander.quote(data));
    }
    Expr rest = null;
    for (int i = data.items.size() - 1; i >= 0; i--) {
      Expr test =
          expander.callStandard("eqv?", data.span, read(key), expander.quote(data.items.get(i)));
      rest = rest == null ? test : new Expr.If(test, new Expr.Constant(true), rest);
    }
    return rest == null ? new Expr.Constant(false) : rest;
  }

  private boolean isElse(ListSyntax clause, int index) {
    boolean isElse = expander.scope().means(clause.items.get(0), CoreForm.ELSE);
    if (isElse && index < form.count() - 1) {
      throw form.error("the else clause must be the last", clause);
    }
    return isElse;
  }

  private boolean hasArrow(ListSyntax clause) {
    return expander.scope().means(clause.items.get(1), CoreForm.ARROW);
  }

  private Expr callReceiver(ListSyntax clause, Variable argument) {
    Syntax receiver = form.list(clause, "one receiver after =>", 3, 3).items.get(2);
    return new Expr.Call(expander.expand(receiver), List.of(read(argument)), receiver.span);
  }

  private void addValueIfTrue(Expr test) {
    Variable value = new Variable("test");
    expander.effort.nodes(2);
    branches.add(new Branch(test, value, read(value)));
  }

  private Expr link(Expr otherwise) {
    Expr code = otherwise;
    for (int i = branches.size() - 1; i >= 0; i--) {
      Branch branch = branches.get(i);
      Variable value = branch.value;
      code =
          value == null
              ? new Expr.If(branch.test, branch.consequence, code)
              : new Expr.Let(
                  List.of(value),
                  List.of(branch.test),
                  new Expr.If(read(value), branch.consequence, code));
    }
    return code;
  }

  private Expr read(Variable variable) {
    return new Expr.LocalRef(variable, form.span);
  }
}
