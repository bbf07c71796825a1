package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Mark;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.ToDatum;
import dev.lambent.scheme.syntax.ToSyntax;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Special;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Expands the expressions of one top-level form. It holds the scope that they are in. */
public final class Expander {
  final Host host;
  final Fiber fiber;
  final Effort effort;
  private final boolean constantPairs;

  /** How many transformer expressions the code at hand is inside. */
  int phase;

  private Scope scope;
  private @Nullable Mark runTimeMark;

  Expander(Environment environment, Host host, Fiber fiber, Span form) {
    this.host = host;
    this.fiber = fiber;
    effort = new Effort(fiber, form);
    constantPairs = environment.hasConstantPairs();
    scope = new Scope(environment);
  }

  Expr expand(Syntax syntax) {
    if (effort.mustMove() && syntax instanceof ListSyntax) {
      return effort.move(() -> expand(syntax));
    }
    effort.enter(syntax.span);
    Expr code = expandHere(syntax);
    effort.leave();
    return code;
  }

  private Expr expandHere(Syntax syntax) {
    while (true) {
      if (syntax instanceof ListSyntax list) {
        Identifier head = list.head();
        Binding binding = head == null ? null : lookUp(head);
        if (head == null || binding == null) {
          return call(null, list);
        } else if (binding instanceof Macro macro) {
          syntax = rewrite(macro, list, head);
        } else if (binding instanceof CoreForm kind) {
          return coreForm(new Form(kind, list));
        } else {
          return call(reference(head, binding), list);
        }
      } else if (syntax instanceof Identifier name) {
        Binding binding = lookUpValue(name);
        if (!(binding instanceof Macro macro)) {
          return reference(name, binding);
        }
        syntax = rewrite(macro, name, name);
      } else if (!(syntax instanceof Literal literal)) {
        return quote(syntax);
      } else if (isCode(literal.value)) {
        syntax = labelledCode(literal);
      } else {
        return new Expr.Constant(literal.value);
      }
    }
  }

  private static boolean isCode(Object datum) {
    return datum instanceof Cons || datum instanceof Symbol || datum == EmptyList.NIL;
  }

  private Syntax labelledCode(Literal literal) {
    if (literal.circular) {
      throw literal.span.syntaxError("code cannot contain itself; a circular datum must be quoted");
    }
    return new ToSyntax(literal.span, effort).convert(literal.value);
  }

  private Expr coreForm(Form form) {
    return switch (form.kind) {
      case QUOTE -> quote(form.operand(0));
      case QUASIQUOTE -> new Quasiquote(this, form).expand();
      case LAMBDA -> Lambdas.lambda(this, form, form.operand(0), form.operandsFrom(1));
      case BLOCK -> Lambdas.block(this, form);
      case CASE_LAMBDA -> Lambdas.caseLambda(this, form);
      case IF ->
          new Expr.If(
              expand(form.operand(0)),
              expand(form.operand(1)),
              form.count() == 3 ? expand(form.operand(2)) : unspecified());
      case SET -> assignment(form);
      case UNDEF -> undefinition(form);
      case BEGIN, COND_EXPAND, INCLUDE, INCLUDE_CI ->
          sequence(Splices.contents(form, host, effort));
      case LET -> new BindingForms(this, form).let();
      case LET_STAR -> new BindingForms(this, form).letStar();
      case LETREC, LETREC_STAR -> new BindingForms(this, form).letrec();
      case LET_VALUES, LET_STAR_VALUES -> new BindingForms(this, form).letValues();
      case LET_SYNTAX, LETREC_SYNTAX -> new BindingForms(this, form).letSyntax();
      case DO -> new BindingForms(this, form).doLoop();
      case COND -> new Conditionals(this, form).cond();
      case CASE -> new Conditionals(this, form).caseOf();
      case AND, OR -> new Conditionals(this, form).andOr();
      case WHEN, UNLESS -> new Conditionals(this, form).whenUnless();
      case SYNTAX_CASE -> new SyntaxCase(this, form).syntaxCase();
      case SYNTAX -> new SyntaxCase(this, form).syntax(form.operand(0));
      case QUASISYNTAX -> new SyntaxCase(this, form).quasisyntax();
      case WITH_SYNTAX -> new SyntaxCase(this, form).withSyntax();
      case SYNTAX_ERROR -> throw syntaxError(form);
      case SYNTAX_RULES -> throw form.error("only allowed as the transformer of a macro");
      case IMPORT, DEFINE_LIBRARY -> throw form.error("only allowed at top level");
      default ->
          throw form.error(
              "expected an expression here; a definition belongs at top level or directly in a body");
    };
  }

  private Binding lookUpValue(Identifier name) {
    Binding binding = lookUp(name);
    if (binding instanceof Keyword
        && !(binding instanceof CoreForm kind && kind.isAuxiliary())
        && name.renaming == null
        && binding == host.standard().find(name.symbol)) {
      Cell variable = scope.environment.variableBehind(name.symbol);
      return variable != null ? new Global(variable) : binding;
    }
    return binding;
  }

  Expr reference(Identifier name, Binding binding) {
    if (binding instanceof Global global) {
      Expr java = JavaNames.reference(name, global, this);
      return java != null ? java : new Expr.GlobalRef(global.cell, name.span);
    } else if (binding instanceof Local local) {
      return new Expr.LocalRef(variable(name, local), name.span);
    } else if (binding instanceof CoreForm kind && kind.isAuxiliary()) {
      throw Form.misplaced(kind, name);
    }
    throw notAValue(name);
  }

  private Variable variable(Identifier name, Local local) {
    if (local.pattern != null) {
      throw name.span.syntaxError(
          name.brief() + ": a pattern variable can only be used in a syntax template");
    }
    return inPhase(name, local);
  }

  /**
   * Returns the variable of {@code local}, if that will have a value when the code at hand runs.
   */
  Variable inPhase(Identifier name, Local local) {
    if (local.phase != phase) {
      throw name.span.syntaxError(
          name.brief()
              + ": a transformer runs before the code around it, and cannot use its local variables");
    }
    local.mentioned = true;
    return local.variable;
  }

  static SyntaxException notAValue(Identifier keyword) {
    return keyword.span.syntaxError(keyword.brief() + ": a keyword cannot be used as a value");
  }

  private Expr call(@Nullable Expr knownOperator, ListSyntax call) {
    if (call.items.isEmpty()) {
      throw call.span.syntaxError("expected an expression, got (); the empty list is written '()");
    } else if (call.tail != null) {
      throw call.span.syntaxError(
          call.tail instanceof Literal tail && tail.value instanceof Cons
              ? "code cannot share its tail or contain itself; such a datum must be quoted"
              : "expected a call (operator operand ...), got " + call.brief());
    }
    Expr operator = knownOperator != null ? knownOperator : expand(call.items.get(0));
    return new Expr.Call(operator, expandAll(call.items, 1), call.span);
  }

  private Expr assignment(Form form) {
    Identifier name = form.identifier(form.operand(0), "a variable");
    Binding binding = lookUp(name);
    if (binding instanceof Local local) {
      return new Expr.SetLocal(variable(name, local), expand(form.operand(1)));
    } else if (!(binding instanceof Global global)) {
      throw form.error("expected a variable, got the keyword " + name.brief(), name);
    } else if (global.isImportedVariable() || global.cell.isFixed()) {
      throw form.error(
          name.brief() + " is imported, and only the library that defines it can assign it", name);
    } else {
      return new Expr.SetGlobal(global.cell, expand(form.operand(1)), name.span);
    }
  }

  private Expr undefinition(Form form) {
    Identifier name = form.identifier(form.operand(0), "a name");
    if (!(lookUp(name) instanceof Global global) || global.cell.isFixed()) {
      throw form.error("expected a global variable, but " + name.brief() + " is not one", name);
    }
    global.meaning = global;
    return new Expr.Undefine(global.cell, name.span);
  }

  private static SyntaxException syntaxError(Form form) {
    StringBuilder message = new StringBuilder(form.string(form.operand(0), "a message string"));
    for (int i = 1; i < Math.min(form.count(), 20); i++) {
      message.append(' ').append(form.operand(i).brief());
    }
    return form.span.syntaxError(message.toString());
  }

  private List<Expr> expandAll(List<Syntax> expressions, int start) {
    List<Expr> code = new ArrayList<>(expressions.size() - start);
    for (int i = start; i < expressions.size(); i++) {
      code.add(expand(expressions.get(i)));
    }
    return code;
  }

  /** Expands the value of a variable. A procedure takes the variable's name. */
  Expr expandValueOf(Identifier variable, Syntax value) {
    return Lambdas.named(variable, expand(value));
  }

  Expr sequence(List<Syntax> expressions) {
    return inOrder(expandAll(expressions, 0));
  }

  static Expr inOrder(List<Expr> steps) {
    return steps.isEmpty()
        ? unspecified()
        : steps.size() == 1 ? steps.get(0) : new Expr.Sequence(steps);
  }

  static Expr unspecified() {
    return new Expr.Constant(Special.UNSPECIFIED);
  }

  Expr quote(Syntax datum) {
    return new Expr.Constant(ToDatum.convert(datum, effort, constantPairs));
  }

  /** Returns a call of a standard procedure, whatever the script has made of its name. */
  Expr callStandard(String name, Span span, Expr... operands) {
    effort.nodes(2);
    Global procedure = (Global) host.standard().lookUp(Symbol.of(name));
    return new Expr.Call(new Expr.GlobalRef(procedure.cell, span), List.of(operands), span);
  }

  Syntax rewrite(Macro macro, Syntax use, Identifier keyword) {
    effort.blame(keyword);
    effort.nodes(1);
    return macro.rewrite(use, keyword, this);
  }

  Binding lookUp(Identifier name) {
    if (name.renaming != null) {
      effort.allocate(name.generation());
    }
    return scope.lookUp(name);
  }

  /** Returns the mark for the templates in this form that are filled in outside any macro use. */
  Mark runTimeMark() {
    if (runTimeMark == null) {
      runTimeMark = new Mark();
    }
    return runTimeMark;
  }

  Scope scope() {
    return scope;
  }

  void openScope() {
    scope = scope.open();
  }

  void closeScope() {
    scope = scope.close();
  }

  /** Binds a new variable in the innermost scope, which must not have the name yet. */
  Variable bind(Form form, Identifier name) {
    Variable variable = new Variable(name.symbol.name());
    bind(form, name, new Local(variable, phase, null));
    return variable;
  }

  void bind(Form form, Identifier name, Binding binding) {
    effort.nodes(1);
    if (!scope.bind(name, binding)) {
      throw form.error(name.brief() + " is bound twice", name);
    }
  }
}
