package dev.lambent.scheme.tools;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.interop.StaticSite;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.ListBuilder;
import dev.lambent.scheme.value.Special;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns expanded code back into Scheme data. A local variable whose name would hide another, as
 * those that macros introduce may, gets a number: {@code tmp.1}.
 */
final class Unexpansion extends ExprPass<Object> {
  /** The keywords of the result, the globals of the form, and the locals that are in scope. */
  private final Set<String> taken =
      new HashSet<>(
          List.of(
              "quote",
              "set!",
              "define",
              "undef",
              "if",
              "begin",
              "let",
              "let*",
              "letrec*",
              "lambda",
              "case-lambda"));

  private final Map<Variable, String> names = new HashMap<>();
  private int numbered;

  private Unexpansion() {}

  static Object of(Expr form) {
    Unexpansion pass = new Unexpansion();
    for (Expr node : Nodes.of(form)) {
      if (node instanceof Expr.GlobalRef use) {
        pass.taken.add(use.cell().name.name());
      } else if (node instanceof Expr.SetGlobal use) {
        pass.taken.add(use.cell().name.name());
      } else if (node instanceof Expr.Define definition) {
        pass.taken.add(definition.cell().name.name());
      }
    }
    return pass.run(form);
  }

  static boolean isUnspecified(Expr expr) {
    return expr instanceof Expr.Constant constant && constant.value() == Special.UNSPECIFIED;
  }

  static boolean needsQuote(Object value) {
    return value instanceof Cons || value instanceof Symbol || value == EmptyList.NIL;
  }

  @Override
  Object visit(Expr expr) {
    if (isUnspecified(expr)) {
      return form("if", false, false);
    } else if (expr instanceof Expr.Constant constant) {
      return needsQuote(constant.value()) ? form("quote", constant.value()) : constant.value();
    } else if (expr instanceof Expr.LocalRef use) {
      return name(use.variable());
    } else if (expr instanceof Expr.SetLocal assignment) {
      return form("set!", name(assignment.variable()), walk(assignment.value()));
    } else if (expr instanceof Expr.GlobalRef use) {
      return use.cell().name;
    } else if (expr instanceof Expr.SetGlobal assignment) {
      return form("set!", assignment.cell().name, walk(assignment.value()));
    } else if (expr instanceof Expr.Define definition) {
      return form("define", definition.cell().name, walk(definition.value()));
    } else if (expr instanceof Expr.Undefine removal) {
      return form("undef", removal.cell().name);
    } else if (expr instanceof Expr.If choice) {
      return isUnspecified(choice.otherwise())
          ? form("if", walk(choice.test()), walk(choice.then()))
          : form("if", walk(choice.test()), walk(choice.then()), walk(choice.otherwise()));
    } else if (expr instanceof Expr.Sequence) {
      return new Cons(Symbol.of("begin"), body(expr));
    } else if (expr instanceof Expr.Let let) {
      String keyword = let.variables().size() > 1 ? "let*" : "let";
      return bindings(keyword, let.variables(), let.inits(), let.body());
    } else if (expr instanceof Expr.Letrec letrec) {
      return bindings("letrec*", letrec.variables(), letrec.inits(), letrec.body());
    } else if (expr instanceof Expr.Lambda lambda) {
      return new Cons(Symbol.of("lambda"), clause(lambda));
    } else if (expr instanceof Expr.CaseLambda cases) {
      return form("case-lambda", cases.clauses().stream().map(this::clause).toArray());
    }
    Expr.Call call = (Expr.Call) expr;
    if (call.operator() instanceof Expr.Constant site
        && site.value() instanceof StaticSite member) {
      return Symbol.of(member.name());
    }
    return new Cons(walk(call.operator()), Cons.list(walkAll(call.operands()).toArray()));
  }

  private Object bindings(String keyword, List<Variable> variables, List<Expr> inits, Expr body) {
    variables.forEach(this::bind);
    ListBuilder pairs = new ListBuilder();
    for (int i = 0; i < variables.size(); i++) {
      pairs.add(Cons.list(name(variables.get(i)), walk(inits.get(i))));
    }
    Object result = new Cons(Symbol.of(keyword), new Cons(pairs.build(), body(body)));
    variables.forEach(this::unbind);
    return result;
  }

  private Object clause(Expr.Lambda lambda) {
    ListBuilder required = new ListBuilder();
    lambda.required().forEach(variable -> required.add(bind(variable)));
    Variable rest = lambda.rest();
    Object parameters = rest == null ? required.build() : required.build(bind(rest));
    Object result = new Cons(parameters, body(lambda.body()));
    lambda.required().forEach(this::unbind);
    if (rest != null) {
      unbind(rest);
    }
    return result;
  }

  private Object body(Expr body) {
    return Cons.list(walkAll(Nodes.stepsOf(body)).toArray());
  }

  private Symbol bind(Variable variable) {
    String name = variable.name;
    while (!taken.add(name)) {
      name = variable.name + "." + ++numbered;
    }
    names.put(variable, name);
    return Symbol.of(name);
  }

  private void unbind(Variable variable) {
    taken.remove(names.remove(variable));
  }

  private Symbol name(Variable variable) {
    return Symbol.of(names.getOrDefault(variable, variable.name));
  }

  private static Object form(String keyword, Object... operands) {
    return new Cons(Symbol.of(keyword), Cons.list(operands));
  }
}
