package dev.lambent.scheme.ir;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Nesting;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.runtime.Cell;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds out how each variable and lambda expression is used: what is assigned, what is only called,
 * and which closures need no variables. {@link Merging} then picks the lambdas that become loops.
 */
final class Analysis {
  private final IdentityHashMap<Object, Object> facts = new IdentityHashMap<>(4);
  private final List<Local> locals = new ArrayList<>();
  private final Nesting nesting;
  private final @Nullable Linkage linkage;

  final Scope top;

  /** The variable that holds the table of relocatable code. */
  final Local table;

  private Scope scope;

  Analysis(Expr.Lambda form, @Nullable Linkage linkage, Nesting nesting) {
    this.nesting = nesting;
    this.linkage = linkage;
    top = new Scope(form, null);
    scope = top;
    table = new Local("", top);
    walk(form.body(), top);
    findOpenScopes();
    Merging.choose(locals);
  }

  Local local(Variable variable) {
    return (Local) Objects.requireNonNull(facts.get(variable), variable.name);
  }

  Scope scope(Expr.Lambda lambda) {
    return (Scope) Objects.requireNonNull(facts.get(lambda));
  }

  Group group(Expr.Letrec letrec) {
    return (Group) Objects.requireNonNull(facts.get(letrec));
  }

  /** Walks an expression that is in no tail position, and so stands for its own continuation. */
  private void walk(Expr expr) {
    walk(expr, expr);
  }

  private void walk(Expr expr, Object continuation) {
    scope.size++;
    if (expr instanceof Expr.LocalRef ref) {
      use(local(ref.variable())).escapes = true;
    } else if (expr instanceof Expr.GlobalRef ref) {
      use(ref.cell());
    } else if (expr instanceof Expr.Constant) {
      return;
    } else if (nesting.mustMove()) {
      nesting.move(() -> walkCompound(expr, continuation));
    } else {
      nesting.enter();
      walkCompound(expr, continuation);
      nesting.leave();
    }
  }

  private Expr walkCompound(Expr expr, Object continuation) {
    if (expr instanceof Expr.Call call) {
      walkCall(call, continuation);
    } else if (expr instanceof Expr.If conditional) {
      walk(conditional.test());
      walk(conditional.then(), continuation);
      walk(conditional.otherwise(), continuation);
    } else if (expr instanceof Expr.Sequence sequence) {
      int left = sequence.steps().size();
      for (Expr step : sequence.steps()) {
        walk(step, --left == 0 ? continuation : step);
      }
    } else if (expr instanceof Expr.Let let) {
      for (int i = 0; i < let.inits().size(); i++) {
        walkInit(declare(let.variables().get(i)), let.inits().get(i));
      }
      walk(let.body(), continuation);
    } else if (expr instanceof Expr.Letrec letrec) {
      walkLetrec(letrec, continuation);
    } else if (expr instanceof Expr.Lambda lambda) {
      walkLambda(lambda);
    } else if (expr instanceof Expr.CaseLambda cases) {
      for (Expr.Lambda clause : cases.clauses()) {
        walkLambda(clause);
      }
    } else if (expr instanceof Expr.SetLocal set) {
      use(local(set.variable())).assigned = true;
      walk(set.value());
    } else if (expr instanceof Expr.SetGlobal set) {
      use(set.cell());
      walk(set.value());
    } else if (expr instanceof Expr.Define define) {
      use(define.cell());
      walk(define.value());
    } else {
      use(((Expr.Undefine) expr).cell());
    }
    return expr;
  }

  private void walkCall(Expr.Call call, Object continuation) {
    Expr.Let let = asLet(call);
    if (let != null) {
      walkCompound(let, continuation);
      return;
    }
    for (Expr operand : call.operands()) {
      walk(operand);
    }
    if (call.operator() instanceof Expr.LocalRef ref) {
      Local callee = use(local(ref.variable()));
      Scope function = callee.function;
      callee.continuations.add(continuation);
      callee.escapes |= function == null || !fits(function.lambda, call);
    } else {
      walk(call.operator());
    }
  }

  /** Returns the {@code let} that {@code ((lambda (x ...) body) init ...)} means, or null. */
  static Expr.@Nullable Let asLet(Expr.Call call) {
    return call.operator() instanceof Expr.Lambda lambda && fits(lambda, call)
        ? new Expr.Let(lambda.required(), call.operands(), lambda.body())
        : null;
  }

  private static boolean fits(Expr.Lambda lambda, Expr.Call call) {
    return lambda.rest() == null && lambda.required().size() == call.operands().size();
  }

  private void walkLetrec(Expr.Letrec letrec, Object continuation) {
    Group group = new Group();
    facts.put(letrec, group);
    for (int i = 0; i < letrec.inits().size(); i++) {
      Local local = declare(letrec.variables().get(i));
      local.group = group;
      local.index = i;
      group.locals.add(local);
      noteFunction(local, letrec.inits().get(i));
    }
    for (Expr init : letrec.inits()) {
      group.advance();
      walk(init);
    }
    group.advance();
    walk(letrec.body(), continuation);
    group.plan();
  }

  private void walkInit(Local local, Expr init) {
    noteFunction(local, init);
    walk(init);
  }

  private void noteFunction(Local local, Expr init) {
    if (init instanceof Expr.Lambda lambda) {
      Scope function = scopeOf(lambda);
      function.variable = local;
      local.function = function;
    }
  }

  private Scope scopeOf(Expr.Lambda lambda) {
    Scope known = (Scope) facts.get(lambda);
    if (known == null) {
      known = new Scope(lambda, scope);
      facts.put(lambda, known);
    }
    return known;
  }

  private void walkLambda(Expr.Lambda lambda) {
    Scope outer = scope;
    scope = scopeOf(lambda);
    for (Variable parameter : lambda.required()) {
      declare(parameter);
    }
    if (lambda.rest() != null) {
      declare(lambda.rest());
    }
    walk(lambda.body(), scope);
    scope = outer;
  }

  private Local declare(Variable variable) {
    Local local = new Local(variable.name, scope);
    facts.put(variable, local);
    locals.add(local);
    return local;
  }

  private void use(Cell cell) {
    if (linkage != null && linkage.relocates(cell)) {
      use(table);
    }
  }

  private Local use(Local local) {
    local.uses++;
    if (local.group != null) {
      local.group.mention(local);
    }
    for (Scope user = scope;
        user != null && user != local.scope && user.addFree(local);
        user = user.outer) {
      local.users.add(user);
    }
    return local;
  }

  /** A lambda is open if it uses a variable, unless that holds a lambda that is not open. */
  private void findOpenScopes() {
    List<Local> needed = new ArrayList<>();
    needed.add(table);
    for (Local local : locals) {
      if (local.knownFunction() == null) {
        needed.add(local);
      }
    }
    for (int i = 0; i < needed.size(); i++) {
      for (Scope user : needed.get(i).users) {
        if (!user.open && user.variable != null) {
          needed.add(user.variable);
        }
        user.open = true;
      }
    }
  }
}
