package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code let} family and {@code do} (R7RS 4.2.2, 4.2.4 and 4.3.1). One instance expands one
 * form.
 */
final class BindingForms {
  private static final String BINDING = "a binding (variable init)";

  private final Expander expander;
  private final Form form;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Expr> inits = new ArrayList<>();

  BindingForms(Expander expander, Form form) {
    this.expander = expander;
    this.form = form;
  }

  Expr let() {
    if (form.operand(0) instanceof Identifier name) {
      return namedLet(name);
    }
    List<ListSyntax> bindings = bindings(0, BINDING, 2);
    expandInits(bindings);
    expander.openScope();
    bindAll(bindings);
    return letWith(closingBody(1));
  }

  private Expr namedLet(Identifier name) {
    if (form.count() < 3) {
      throw form.malformed();
    }
    List<ListSyntax> bindings = bindings(1, BINDING, 2);
    expandInits(bindings);
    expander.openScope();
    Variable loop = expander.bind(form, name);
    expander.openScope();
    bindAll(bindings);
    Expr body = closingBody(2);
    expander.closeScope();
    return loop(loop, body);
  }

  Expr letStar() {
    List<ListSyntax> bindings = bindings(0, BINDING, 2);
    for (ListSyntax binding : bindings) {
      inits.add(expander.expandValueOf(name(binding), binding.items.get(1)));
      expander.openScope();
      variables.add(expander.bind(form, name(binding)));
    }
    Expr body = Body.expand(expander, form, form.operandsFrom(1));
    closeScopes(bindings.size());
    return letWith(body);
  }

  Expr letrec() {
    List<ListSyntax> bindings = bindings(0, BINDING, 2);
    expander.openScope();
    bindAll(bindings);
    expandInits(bindings);
    boolean assignTogether = form.kind == CoreForm.LETREC && computedValuesAreUnmentioned(bindings);
    Expr body = closingBody(1);
    return assignTogether ? assignedTogether(body) : letrecWith(variables, inits, body);
  }

  /**
   * Code that mentions a computed variable among the inits may rely on their order, as many systems
   * allow, and is given {@code letrec*}.
   */
  private boolean computedValuesAreUnmentioned(List<ListSyntax> bindings) {
    for (int i = 0; i < bindings.size(); i++) {
      if (isComputed(inits.get(i)) && ((Local) expander.lookUp(name(bindings.get(i)))).mentioned) {
        return false;
      }
    }
    return true;
  }

  private static boolean isComputed(Expr init) {
    return !(init instanceof Expr.Lambda
        || init instanceof Expr.CaseLambda
        || init instanceof Expr.Constant);
  }

  /**
   * Evaluates all the inits before it assigns any, which shows when a continuation re-enters one.
   */
  private Expr assignedTogether(Expr body) {
    List<Variable> fixed = new ArrayList<>();
    List<Expr> fixedInits = new ArrayList<>();
    List<Variable> locations = new ArrayList<>();
    List<Expr> blanks = new ArrayList<>();
    List<Variable> results = new ArrayList<>();
    List<Expr> computations = new ArrayList<>();
    List<Expr> steps = new ArrayList<>();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      if (isComputed(inits.get(i))) {
        Variable result = new Variable(variable.name);
        locations.add(variable);
        blanks.add(Expander.unspecified());
        results.add(result);
        computations.add(inits.get(i));
        steps.add(new Expr.SetLocal(variable, new Expr.LocalRef(result, form.span)));
      } else {
        fixed.add(variable);
        fixedInits.add(inits.get(i));
      }
    }
    steps.add(body);
    Expr rest =
        results.isEmpty()
            ? body
            : new Expr.Let(
                locations, blanks, new Expr.Let(results, computations, new Expr.Sequence(steps)));
    return letrecWith(fixed, fixedInits, rest);
  }

  private static Expr letrecWith(List<Variable> variables, List<Expr> inits, Expr body) {
    return variables.isEmpty() ? body : new Expr.Letrec(variables, inits, body);
  }

  Expr letValues() {
    boolean sequential = form.kind == CoreForm.LET_STAR_VALUES;
    List<ListSyntax> bindings = bindings(0, "a binding (parameters init)", 2);
    List<Formals> receivers = new ArrayList<>();
    List<Variable> holders = new ArrayList<>();
    for (ListSyntax binding : bindings) {
      Formals formals = new Formals(form, binding.items.get(0));
      Variable all = new Variable("values");
      inits.addAll(formals.receive(expander, all, binding.items.get(1)));
      if (sequential) {
        expander.openScope();
        bindReceiver(all, formals);
      } else {
        holders.add(all);
        receivers.add(formals);
      }
    }
    expander.openScope();
    for (int i = 0; i < receivers.size(); i++) {
      bindReceiver(holders.get(i), receivers.get(i));
    }
    Expr body = closingBody(1);
    closeScopes(sequential ? bindings.size() : 0);
    return letWith(body);
  }

  private void bindReceiver(Variable all, Formals formals) {
    variables.add(all);
    variables.addAll(formals.bind(expander, form));
  }

  Expr letSyntax() {
    boolean recursive = form.kind == CoreForm.LETREC_SYNTAX;
    List<ListSyntax> bindings = bindings(0, "a binding (keyword transformer)", 2);
    List<Keyword> keywords = new ArrayList<>();
    if (!recursive) {
      for (ListSyntax binding : bindings) {
        keywords.add(transformer(binding));
      }
    }
    expander.openScope();
    for (int i = 0; i < bindings.size(); i++) {
      ListSyntax binding = bindings.get(i);
      expander.bind(form, keyword(binding), recursive ? transformer(binding) : keywords.get(i));
    }
    return closingBody(1);
  }

  private Identifier keyword(ListSyntax binding) {
    return form.identifier(binding.items.get(0), "a keyword");
  }

  private Keyword transformer(ListSyntax binding) {
    return Transformers.evaluate(expander, form, keyword(binding), binding.items.get(1));
  }

  Expr doLoop() {
    List<ListSyntax> bindings = bindings(0, "a binding (variable init [step])", 3);
    ListSyntax exit = form.list(form.operand(1), "an exit clause (test result ...)", 1);
    expandInits(bindings);
    expander.openScope();
    bindAll(bindings);
    List<Expr> steps = new ArrayList<>();
    for (ListSyntax binding : bindings) {
      steps.add(expander.expand(binding.items.get(binding.items.size() == 3 ? 2 : 0)));
    }
    Expr test = expander.expand(exit.items.get(0));
    Expr result = expander.sequence(exit.itemsFrom(1));
    List<Expr> turn = new ArrayList<>();
    for (Syntax command : form.operandsFrom(2)) {
      turn.add(expander.expand(command));
    }
    expander.closeScope();
    Variable loop = new Variable("do");
    turn.add(new Expr.Call(new Expr.LocalRef(loop, form.span), steps, form.span));
    return loop(loop, new Expr.If(test, result, Expander.inOrder(turn)));
  }

  private Expr loop(Variable loop, Expr body) {
    Expr procedure = new Expr.Lambda(loop.name, variables, null, body, true, form.span);
    Expr start = new Expr.Call(new Expr.LocalRef(loop, form.span), inits, form.span);
    return new Expr.Letrec(List.of(loop), List.of(procedure), start);
  }

  private List<ListSyntax> bindings(int operand, String noun, int maxLength) {
    List<ListSyntax> bindings = new ArrayList<>();
    for (Syntax binding : form.list(form.operand(operand), "a list of bindings", 0).items) {
      bindings.add(form.list(binding, noun, 2, maxLength));
    }
    return bindings;
  }

  private Identifier name(ListSyntax binding) {
    return form.identifier(binding.items.get(0), "a variable");
  }

  private void expandInits(List<ListSyntax> bindings) {
    for (ListSyntax binding : bindings) {
      inits.add(expander.expandValueOf(name(binding), binding.items.get(1)));
    }
  }

  private void bindAll(List<ListSyntax> bindings) {
    for (ListSyntax binding : bindings) {
      variables.add(expander.bind(form, name(binding)));
    }
  }

  /** Expands the body that starts at an operand, and closes the innermost scope. */
  private Expr closingBody(int operand) {
    Expr body = Body.expand(expander, form, form.operandsFrom(operand));
    expander.closeScope();
    return body;
  }

  private void closeScopes(int count) {
    for (int i = 0; i < count; i++) {
      expander.closeScope();
    }
  }

  private Expr letWith(Expr body) {
    return variables.isEmpty() ? body : new Expr.Let(variables, inits, body);
  }
}
