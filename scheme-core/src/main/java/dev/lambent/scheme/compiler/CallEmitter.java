package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Profile;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Prototype;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the calls that are not inlined. Each method leaves the callee's result on the stack. */
final class CallEmitter {
  private final Plan plan;
  private final Bytecode out;
  private final Locals locals;
  private final ValueEmitter values;
  private final ExitEmitter exits;

  CallEmitter(Plan plan, Locals locals, ValueEmitter values, ExitEmitter exits) {
    this.plan = plan;
    this.out = values.out;
    this.locals = locals;
    this.values = values;
    this.exits = exits;
  }

  void emit(Call call, int pc) {
    Strategy strategy = plan.strategy(pc);
    Object callee = plan.constant(call.callee());
    boolean marks =
        call.isTail()
            && plan.canUnwind(pc)
            && plan.routine.marks(call, callee)
            && !isScriptProcedure(strategy);
    if (marks) {
      out.push(plan.routine, Routine.class);
      values.push(call.callee(), Rep.OBJECT);
    }
    if (strategy instanceof Strategy.Entry entry) {
      builtin(call, pc, entry);
    } else if (strategy instanceof Strategy.Linked linked) {
      linked(call, pc, linked);
    } else if (strategy instanceof Strategy.Direct direct) {
      direct(call, pc, direct);
    } else {
      general(call, pc, callee);
    }
    if (marks) {
      out.pushInt(plan.origin(pc));
      locals.loadFiber();
      out.callVirtual(
          Routine.class,
          "returned",
          Object.class,
          Object.class,
          Object.class,
          int.class,
          Fiber.class);
    }
  }

  private static boolean isScriptProcedure(@Nullable Strategy strategy) {
    return strategy instanceof Strategy.Direct direct && direct.prototype().home != null;
  }

  private void builtin(Call call, int pc, Strategy.Entry entry) {
    Method method = entry.method();
    values.checkCallee(call, entry.guard());
    locals.loadFiber();
    if (entry.canUnwind()) {
      out.loadInt(locals.depth);
    }
    values.pushArguments(call.arguments(), Applicable.MAX_SPREAD);
    Label start = beforeFallibleCall(pc);
    out.callStatic(
        method.getDeclaringClass(),
        method.getName(),
        method.getReturnType(),
        method.getParameterTypes());
    out.cover(start, exits.failure());
  }

  /** Passes numbers as they are held, so that a Java method can get them with no box. */
  private void linked(Call call, int pc, Strategy.Linked linked) {
    Operand[] arguments = call.arguments();
    Class<?>[] types = Bytecode.objectsAfter(arguments.length, Object.class, int.class);
    for (int i = 0; i < arguments.length; i++) {
      types[2 + i] = numberRep(arguments[i]).type;
    }
    values.checkCallee(call, linked.guard());
    out.push(
        linked.linker().link(linked.callee(), MethodType.methodType(Object.class, types)),
        MethodHandle.class);
    pushState(call);
    for (int i = 0; i < arguments.length; i++) {
      values.push(arguments[i], Rep.of(types[2 + i]));
    }
    Label start = beforeFallibleCall(pc);
    out.callVirtual(MethodHandle.class, "invokeExact", Object.class, types);
    out.cover(start, exits.failure());
  }

  private Rep numberRep(Operand operand) {
    Object constant = plan.constant(operand);
    if (constant != null) {
      return Rep.covering(Profile.kind(constant));
    }
    return operand instanceof Operand.Slot slot && plan.reps.of(slot.index()).isNumber()
        ? plan.reps.of(slot.index())
        : Rep.OBJECT;
  }

  /** Calls this method itself, or whatever code a known lambda has at the time. */
  private void direct(Call call, int pc, Strategy.Direct direct) {
    if (plan.isSelfCall(pc)) {
      pushClosure(direct);
      locals.loadFiberAndDepth();
      pushParameters(call, direct.prototype());
      values.commit();
      out.callOwn(plan.signature);
      return;
    }
    out.push(direct.prototype(), Prototype.class);
    out.field(Opcodes.GETFIELD, Prototype.class, "code", Code.class);
    if (direct.guarded()) {
      pushClosure(direct);
    } else {
      values.push(direct.closure(), Rep.OBJECT);
    }
    pushState(call);
    values.pushArguments(call.arguments(), Code.MAX_SPREAD);
    values.commit();
    callCode(call.arguments().length);
  }

  /**
   * Pushes the fiber and the depth. A tail call uses up a share of the depth, so that a chain of
   * them unwinds while it still fits in the processor's cache, however large the stack is.
   */
  private void pushState(Call call) {
    locals.loadFiberAndDepth();
    if (call.isTail()) {
      out.callStatic(Intrinsics.class, "tailDepth", int.class, int.class);
    }
  }

  private void callCode(int count) {
    if (count <= Code.MAX_SPREAD) {
      out.callVirtual(
          Code.class,
          "call" + count,
          Object.class,
          Bytecode.objectsAfter(count, Object.class, Fiber.class, int.class));
    } else {
      out.callVirtual(
          Code.class,
          "callMany",
          Object.class,
          Object.class,
          Fiber.class,
          int.class,
          Object[].class);
    }
  }

  /** Makes a tail call of this very method, up to its jump: the parameters get their new values. */
  void assignParameters(Call call, int pc) {
    Strategy.Direct direct = (Strategy.Direct) Objects.requireNonNull(plan.strategy(pc));
    boolean sameClosure =
        direct.closure() == Operand.SELF
            || (direct.closure() instanceof Operand.Constant
                && !plan.deferral.isUsed(Operand.SELF.index()));
    if (!sameClosure) {
      pushClosure(direct);
    }
    pushParameters(call, direct.prototype());
    values.commit();
    for (int slot = direct.prototype().parameterCount(); slot >= (sameClosure ? 1 : 0); slot--) {
      locals.store(slot);
    }
  }

  private void pushClosure(Strategy.Direct direct) {
    if (direct.guarded()) {
      values.push(direct.closure(), Rep.OBJECT);
      out.push(direct.prototype(), Prototype.class);
      out.callStatic(Intrinsics.class, "closureOf", Closure.class, Object.class, Prototype.class);
      values.guess();
    } else {
      values.pushKnown(direct.closure(), Closure.class);
    }
  }

  private void pushParameters(Call call, Prototype callee) {
    Operand[] arguments = call.arguments();
    for (int i = 0; i < arguments.length; i++) {
      values.push(arguments[i], i < callee.required ? plan.reps.of(i + 1) : Rep.OBJECT);
    }
    if (callee.rest) {
      ValueEmitter.list(out, arguments.length - callee.required);
    }
  }

  /** Calls a constant procedure through itself, and any other callee through its code. */
  private void general(Call call, int pc, @Nullable Object callee) {
    int count = call.arguments().length;
    if (callee instanceof Applicable procedure) {
      out.push(procedure, Applicable.class);
    } else {
      values.push(call.callee(), Rep.OBJECT);
      out.op(Opcodes.DUP);
      out.callStatic(Code.class, "of", Code.class, Object.class);
      out.op(Opcodes.SWAP);
    }
    pushState(call);
    values.pushArguments(
        call.arguments(), callee instanceof Applicable ? Applicable.MAX_SPREAD : Code.MAX_SPREAD);
    Label start = beforeFallibleCall(pc);
    if (!(callee instanceof Applicable)) {
      callCode(count);
    } else if (count <= Applicable.MAX_SPREAD) {
      out.callVirtual(
          Applicable.class,
          "call" + count,
          Object.class,
          Bytecode.objectsAfter(count, Fiber.class, int.class));
    } else {
      out.callVirtual(
          Applicable.class, "apply", Object.class, Fiber.class, int.class, Object[].class);
    }
    out.cover(start, exits.failure());
  }

  private Label beforeFallibleCall(int pc) {
    values.commit();
    out.pushInt(plan.origin(pc));
    out.storeInt(locals.pc);
    return out.here();
  }
}
