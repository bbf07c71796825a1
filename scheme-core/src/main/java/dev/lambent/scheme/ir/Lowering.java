package dev.lambent.scheme.ir;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.ast.Nesting;
import dev.lambent.scheme.ast.Variable;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand.Constant;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Internal;
import dev.lambent.scheme.runtime.Place;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.value.Special;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a top-level form into flat procedures, as {@link Analysis} found best: assigned variables
 * get boxes, closures copy their variables, and merged procedures become blocks.
 */
public final class Lowering {
  private static final Operand UNSPECIFIED = new Constant(Special.UNSPECIFIED);

  private final List<Lambda> lambdas = new ArrayList<>();
  private final @Nullable Context home;
  private final @Nullable Linkage linkage;
  private final Nesting nesting;
  private final Analysis analysis;
  private Assembler out;
  private Origin origin = new Origin(Place.TOP_LEVEL, Destination.RETURN, null);

  /** The procedure of the source that is being lowered, which may be merged into another. */
  private record Origin(String name, Destination destination, @Nullable Place caller) {}

  private Lowering(Expr form, @Nullable Context home, @Nullable Linkage linkage, Nesting nesting) {
    this.home = home;
    this.linkage = linkage;
    this.nesting = nesting;
    analysis =
        new Analysis(
            new Expr.Lambda(Place.TOP_LEVEL, List.of(), null, form, false, Span.NONE),
            linkage,
            nesting);
    out = new Assembler(analysis.top, null);
  }

  /**
   * Returns the procedures of a form. The last runs the form itself and takes no arguments; with a
   * linkage, its one captured variable is the table of cells.
   */
  public static List<Lambda> lower(Expr form, @Nullable Context home, @Nullable Linkage linkage) {
    try (Nesting nesting = new Nesting()) {
      Lowering lowering = new Lowering(form, home, linkage, nesting);
      lowering.body(lowering.analysis.top);
      return lowering.lambdas;
    }
  }

  private Place place(Span span) {
    return new Place(origin.name, span, origin.caller);
  }

  /** Emits the code of an expression, and sends its value to {@code destination}. */
  private void into(Expr expr, Destination destination) {
    if (nesting.mustMove()) {
      nesting.move(() -> lowerInto(expr, destination));
    } else {
      nesting.enter();
      lowerInto(expr, destination);
      nesting.leave();
    }
  }

  private Destination lowerInto(Expr expr, Destination destination) {
    Expr last = prefix(expr, destination);
    if (last instanceof Expr.If conditional) {
      Destination.Test test = new Destination.Test(new Label(), new Label());
      into(conditional.test(), test);
      out.place(test.then());
      into(conditional.then(), destination);
      out.place(test.otherwise());
      into(conditional.otherwise(), destination);
    } else if (last instanceof Expr.Call call && merged(call) != null) {
      jumpTo(Objects.requireNonNull(merged(call)), call, destination);
    } else if (last instanceof Expr.Call call && destination instanceof Destination.Return) {
      out.emit(call(call, true));
    } else {
      deliver(lowerValue(last), destination);
    }
    return destination;
  }

  private void deliver(Operand value, Destination destination) {
    if (destination instanceof Destination.Test test) {
      if (value instanceof Constant constant) {
        out.jump(Special.isTrue(constant.value()) ? test.then() : test.otherwise());
      } else {
        out.emit(new Instruction.Branch(value, test.then(), test.otherwise()));
      }
    } else if (!(destination instanceof Destination.Join join)) {
      out.emit(new Instruction.Return(value));
    } else if (join.slot() == Instruction.NONE) {
      out.hold(value);
      out.jump(join.label());
    } else {
      out.jump(join.label(), new int[] {join.slot()}, new Operand[] {value});
    }
  }

  /** Emits the bindings and effects that an expression starts with, and returns what is left. */
  private Expr prefix(Expr start, @Nullable Destination destination) {
    Expr expr = start;
    while (true) {
      if (expr instanceof Expr.Sequence sequence) {
        int last = sequence.steps().size() - 1;
        for (int i = 0; i < last; i++) {
          effect(sequence.steps().get(i));
        }
        expr = sequence.steps().get(last);
      } else if (expr instanceof Expr.Let let) {
        if (destination instanceof Destination.Test test && isDisjunction(let)) {
          Label next = new Label();
          into(let.inits().get(0), new Destination.Test(test.then(), next));
          out.place(next);
          expr = ((Expr.If) let.body()).otherwise();
        } else {
          let(let);
          expr = let.body();
        }
      } else if (expr instanceof Expr.Letrec letrec) {
        letrec(letrec);
        expr = letrec.body();
      } else if (expr instanceof Expr.Call call
          && call.operator() instanceof Expr.Lambda
          && Analysis.asLet(call) != null) {
        expr = Objects.requireNonNull(Analysis.asLet(call));
      } else {
        return expr;
      }
    }
  }

  /** Recognises what {@code or} expands into: {@code (let ((t a)) (if t t b))}, with no other t. */
  private boolean isDisjunction(Expr.Let let) {
    return let.variables().size() == 1
        && let.body() instanceof Expr.If conditional
        && conditional.test() instanceof Expr.LocalRef test
        && conditional.then() instanceof Expr.LocalRef then
        && test.variable() == let.variables().get(0)
        && then.variable() == test.variable()
        && analysis.local(test.variable()).uses == 2;
  }

  private void effect(Expr expr) {
    Label after = new Label();
    if (expr instanceof Expr.Call call && call.operator() instanceof Expr.GlobalRef) {
      value(expr);
    } else {
      into(expr, new Destination.Join(Instruction.NONE, after));
      out.place(after);
    }
  }

  /** Emits the code of an expression, and returns where its value is. */
  private Operand value(Expr expr) {
    if (nesting.mustMove() && !isAtom(expr)) {
      return nesting.move(() -> lowerValue(prefix(expr, null)));
    }
    nesting.enter();
    Operand value = lowerValue(prefix(expr, null));
    nesting.leave();
    return value;
  }

  private static boolean isAtom(Expr expr) {
    return expr instanceof Expr.Constant
        || expr instanceof Expr.LocalRef
        || expr instanceof Expr.GlobalRef;
  }

  private Operand lowerValue(Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      return new Constant(constant.value());
    } else if (expr instanceof Expr.GlobalRef ref) {
      return new Operand.Global(cell(ref.cell(), false), place(ref.span()));
    } else if (expr instanceof Expr.LocalRef ref) {
      Local local = analysis.local(ref.variable());
      Operand operand = out.locate(local);
      return local.isBoxed()
          ? out.result(new Instruction.Unbox(out.newSlot(), operand, local.name, place(ref.span())))
          : operand;
    } else if (expr instanceof Expr.Call call && merged(call) == null) {
      return out.result(call(call, false));
    } else if (expr instanceof Expr.Lambda lambda) {
      return closure(procedure(analysis.scope(lambda)), new ArrayList<>());
    } else if (expr instanceof Expr.CaseLambda cases) {
      List<Expr> parts = new ArrayList<>(cases.clauses());
      parts.add(0, new Expr.Constant(nameOf(cases.name())));
      return internal(Internal.CASE_LAMBDA, Span.NONE, values(parts));
    } else if (expr instanceof Expr.SetLocal set) {
      Operand value = value(set.value());
      out.emit(new Instruction.SetBox(out.locate(analysis.local(set.variable())), value));
      return UNSPECIFIED;
    } else if (expr instanceof Expr.SetGlobal set) {
      return internal(Internal.ASSIGN, set.span(), cell(set.cell(), true), value(set.value()));
    } else if (expr instanceof Expr.Define define) {
      return internal(
          Internal.DEFINE, define.span(), cell(define.cell(), true), value(define.value()));
    } else if (expr instanceof Expr.Undefine undefine) {
      return internal(Internal.UNDEFINE, undefine.span(), cell(undefine.cell(), true));
    }
    Destination.Join join = new Destination.Join(out.newSlot(), new Label());
    lowerInto(expr, join);
    out.place(join.label());
    return new Operand.Slot(join.slot());
  }

  private Operand cell(Cell cell, boolean write) {
    return linkage != null && linkage.relocates(cell)
        ? new Operand.TableEntry(out.locate(analysis.table), linkage.indexOf(cell, write))
        : new Constant(cell);
  }

  private Operand internal(Applicable operation, Span span, Operand... arguments) {
    return out.result(
        new Call(out.newSlot(), new Constant(operation), arguments, null, place(span)));
  }

  /**
   * Evaluates from left to right: a global is read in its turn if a later operand could change it.
   */
  private Operand[] values(List<Expr> exprs) {
    int lastCompound = exprs.size() - 1;
    while (lastCompound >= 0 && isAtom(exprs.get(lastCompound))) {
      lastCompound--;
    }
    Operand[] values = new Operand[exprs.size()];
    for (int i = 0; i < values.length; i++) {
      Operand value = value(exprs.get(i));
      values[i] = i < lastCompound ? out.hold(value) : value;
    }
    return values;
  }

  private Call call(Expr.Call call, boolean tail) {
    Operand callee = isAtom(call.operator()) ? null : out.hold(value(call.operator()));
    Operand[] arguments = values(call.operands());
    Scope function = function(call);
    return new Call(
        tail ? Instruction.NONE : out.newSlot(),
        callee == null ? value(call.operator()) : callee,
        arguments,
        function == null ? null : prototype(function),
        place(call.span()));
  }

  private @Nullable Scope function(Expr.Call call) {
    return call.operator() instanceof Expr.LocalRef ref
        ? analysis.local(ref.variable()).knownFunction()
        : null;
  }

  private @Nullable Scope merged(Expr.Call call) {
    Scope function = function(call);
    return function != null && function.isMerged() ? function : null;
  }

  /** Jumps to a merged procedure. The first call is followed by its body. */
  private void jumpTo(Scope function, Expr.Call call, Destination destination) {
    Operand[] arguments = values(call.operands());
    Label label = function.label;
    if (label != null) {
      out.jump(label, function.parameterSlots, arguments);
      return;
    }
    label = new Label();
    function.label = label;
    function.parameterSlots = newSlots(arguments.length);
    out.jump(label, function.parameterSlots, arguments);
    out.place(label);
    Origin outer = origin;
    if (!function.lambda.loop()) {
      Place caller = destination == outer.destination ? outer.caller : place(call.span());
      origin = new Origin(nameOf(function.lambda.name()), destination, caller);
    }
    if (Objects.requireNonNull(function.variable).continuations.size() > 1) {
      out.emit(new Instruction.Tick(place(function.lambda.span())));
    }
    bindParameters(function.lambda, function.parameterSlots);
    into(function.lambda.body(), destination);
    origin = outer;
  }

  private int[] newSlots(int count) {
    int[] slots = new int[count];
    for (int i = 0; i < count; i++) {
      slots[i] = out.newSlot();
    }
    return slots;
  }

  private void bindParameters(Expr.Lambda lambda, int[] slots) {
    for (int i = 0; i < slots.length; i++) {
      Variable parameter =
          i < lambda.required().size()
              ? lambda.required().get(i)
              : Objects.requireNonNull(lambda.rest());
      bind(analysis.local(parameter), new Operand.Slot(slots[i]));
    }
  }

  private void bind(Local local, Operand value) {
    out.bind(
        local,
        local.isBoxed()
            ? out.result(new Instruction.NewBox(out.newSlot(), value))
            : out.hold(value));
  }

  private void let(Expr.Let let) {
    for (int i = 0; i < let.inits().size(); i++) {
      Local local = analysis.local(let.variables().get(i));
      if (local.knownFunction() != null) {
        makeClosures(List.of(local));
      } else {
        bind(local, value(let.inits().get(i)));
      }
    }
  }

  private void letrec(Expr.Letrec letrec) {
    Group group = analysis.group(letrec);
    for (Local local : group.locals) {
      if (local.premature) {
        out.bind(local, out.result(new Instruction.NewBox(out.newSlot(), null)));
      }
    }
    for (Local local : group.locals) {
      if (local.knownFunction() == null) {
        makeClosures(group.neededBy(local.index));
        Operand value = value(letrec.inits().get(local.index));
        if (local.premature) {
          out.emit(new Instruction.SetBox(out.locate(local), value));
        } else {
          bind(local, value);
        }
      }
    }
    makeClosures(group.neededBy(group.locals.size()));
  }

  /** Binds variables to procedures that may call each other. */
  private void makeClosures(List<Local> locals) {
    List<Scope> functions = new ArrayList<>();
    for (Local local : locals) {
      Scope function = Objects.requireNonNull(local.function);
      if (!function.isMerged()) {
        functions.add(function);
        local.holder = out;
        if (!function.open) {
          out.bind(local, new Constant(new Closure(prototype(function))));
        }
      }
    }
    List<Tie> ties = new ArrayList<>();
    for (Scope function : functions) {
      Assembler procedure = procedure(function);
      if (function.open) {
        out.bind(Objects.requireNonNull(function.variable), closure(procedure, ties));
      }
    }
    for (Tie tie : ties) {
      out.emit(new Instruction.Capture(tie.closure, tie.index, tie.count, out.locate(tie.local)));
    }
  }

  /** A variable of a closure that is to hold another closure, which is not made yet. */
  private record Tie(Operand closure, int index, int count, Local local) {}

  private Operand closure(Assembler procedure, List<Tie> ties) {
    Prototype prototype = prototype(procedure.scope);
    Operand[] captured = new Operand[procedure.captured.size()];
    if (captured.length == 0) {
      return new Constant(new Closure(prototype));
    }
    Operand.Slot closure = new Operand.Slot(out.newSlot());
    for (int i = 0; i < captured.length; i++) {
      Local local = procedure.captured.get(i);
      if (local.operand == null && local.holder == out) {
        captured[i] = UNSPECIFIED;
        ties.add(new Tie(closure, i, captured.length, local));
      } else {
        captured[i] = out.locate(local);
      }
    }
    out.emit(new Instruction.NewClosure(closure.index(), prototype, captured));
    return closure;
  }

  /** Lowers a lambda expression to a procedure of its own. */
  private Assembler procedure(Scope function) {
    Assembler outer = out;
    Origin outerOrigin = origin;
    Assembler procedure = new Assembler(function, outer);
    out = procedure;
    origin = new Origin(prototype(function).name, Destination.RETURN, null);
    body(function);
    out = outer;
    origin = outerOrigin;
    return procedure;
  }

  private void body(Scope function) {
    Prototype prototype = prototype(function);
    int[] parameters = newSlots(prototype.parameterCount());
    out.emit(new Instruction.Tick(place(function.lambda.span())));
    bindParameters(function.lambda, parameters);
    into(function.lambda.body(), Destination.RETURN);
    lambdas.add(out.finish(prototype));
  }

  private Prototype prototype(Scope function) {
    if (function.prototype == null) {
      Expr.Lambda lambda = function.lambda;
      function.prototype =
          new Prototype(
              nameOf(lambda.name()), lambda.required().size(), lambda.rest() != null, home);
    }
    return function.prototype;
  }

  private static String nameOf(@Nullable String name) {
    return name == null ? "lambda" : name;
  }
}
