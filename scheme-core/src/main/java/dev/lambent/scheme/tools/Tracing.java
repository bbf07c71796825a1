package dev.lambent.scheme.tools;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.CaseLambda;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.ListBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites code so that it shows every call. A procedure of the script shows itself on entry,
 * because its caller may be {@code map} or Java. Any other procedure is shown by the call site.
 */
public final class Tracing extends ExprPass<Expr> {
  /** Takes a procedure's body as a thunk, and then its arguments, the last as a list. */
  private static final Applicable ENTER =
      new Hook() {
        @Override
        @Nullable Object call(Fiber fiber, int depth, Applicable body, Object[] parameters) {
          int last = parameters.length - 1;
          ListBuilder arguments = new ListBuilder();
          Arrays.stream(parameters, 0, last).forEach(arguments::add);
          Object[] shown = Cons.toArray(fiber, arguments.build(parameters[last]));
          return TracedCall.start(fiber, body.name(), shown, body, new Object[0]);
        }
      };

  /** Takes a procedure, and then its arguments. */
  private static final Applicable CALL =
      new Hook() {
        @Override
        @Nullable Object call(Fiber fiber, int depth, Applicable callee, Object[] arguments) {
          boolean showsItself =
              callee instanceof TracedProcedure
                  || ((callee instanceof Closure || callee instanceof CaseLambda)
                      && callee.home() != null);
          return showsItself
              ? callee.apply(fiber, depth, arguments)
              : TracedCall.start(fiber, callee.name(), arguments, callee, arguments);
        }
      };

  private abstract static class Hook extends Applicable {
    abstract @Nullable Object call(Fiber fiber, int depth, Applicable first, Object[] others);

    @Override
    public String name() {
      return "trace";
    }

    @Override
    protected @Nullable Object callMany(Fiber fiber, int depth, Object[] all) {
      return call(fiber, depth, Applicable.of(all[0]), Arrays.copyOfRange(all, 1, all.length));
    }
  }

  private Tracing() {}

  public static Expr rewrite(Expr form) {
    return new Tracing().run(form);
  }

  @Override
  Expr visit(Expr expr) {
    if (expr instanceof Expr.SetLocal assignment) {
      return new Expr.SetLocal(assignment.variable(), walk(assignment.value()));
    } else if (expr instanceof Expr.SetGlobal assignment) {
      return new Expr.SetGlobal(assignment.cell(), walk(assignment.value()), assignment.span());
    } else if (expr instanceof Expr.Define definition) {
      return new Expr.Define(definition.cell(), walk(definition.value()), definition.span());
    } else if (expr instanceof Expr.If choice) {
      return new Expr.If(walk(choice.test()), walk(choice.then()), walk(choice.otherwise()));
    } else if (expr instanceof Expr.Sequence sequence) {
      return new Expr.Sequence(walkAll(sequence.steps()));
    } else if (expr instanceof Expr.Let let) {
      return new Expr.Let(let.variables(), walkAll(let.inits()), walk(let.body()));
    } else if (expr instanceof Expr.Letrec letrec) {
      return new Expr.Letrec(letrec.variables(), walkAll(letrec.inits()), walk(letrec.body()));
    } else if (expr instanceof Expr.Lambda lambda) {
      return procedure(lambda);
    } else if (expr instanceof Expr.CaseLambda cases) {
      return new Expr.CaseLambda(
          cases.name(), cases.clauses().stream().map(this::procedure).toList());
    }
    return expr instanceof Expr.Call call ? call(call) : expr;
  }

  private Expr.Lambda procedure(Expr.Lambda lambda) {
    Span span = lambda.span();
    Expr body = walk(lambda.body());
    Variable rest = lambda.rest();
    if (lambda.name() != null || isWrittenOut(lambda)) {
      List<Expr> operands = new ArrayList<>();
      operands.add(new Expr.Lambda(lambda.name(), List.of(), null, body, false, span));
      lambda.required().forEach(variable -> operands.add(new Expr.LocalRef(variable, span)));
      operands.add(rest == null ? new Expr.Constant(EmptyList.NIL) : new Expr.LocalRef(rest, span));
      body = new Expr.Call(new Expr.Constant(ENTER), operands, Span.NONE);
    }
    return new Expr.Lambda(lambda.name(), lambda.required(), rest, body, lambda.loop(), span);
  }

  /** Tells a {@code lambda} of the author's from those inside {@code guard} and its kin. */
  private static boolean isWrittenOut(Expr.Lambda lambda) {
    String text = lambda.span().source().text();
    int keyword = lambda.span().start() + 1;
    return text.startsWith("lambda", keyword) || text.startsWith("case-lambda", keyword);
  }

  private Expr call(Expr.Call call) {
    Expr operator = walk(call.operator());
    List<Expr> operands = walkAll(call.operands());
    // What a special form expands into names its procedures directly, not through a script's cell.
    if (operator instanceof Expr.Constant
        || (operator instanceof Expr.GlobalRef global && global.cell().isFixed())) {
      return new Expr.Call(operator, operands, call.span());
    }
    operands.add(0, operator);
    return new Expr.Call(new Expr.Constant(CALL), operands, call.span());
  }
}
