package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Profile;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.CaseLambda;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Internal;
import dev.lambent.scheme.runtime.Linkable;
import dev.lambent.scheme.runtime.Primitive;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.runtime.RecordProcedure;
import java.lang.reflect.Method;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a {@link Strategy} for each call, from what the globals hold and what the profile shows.
 */
final class CallPlanner {
  private static final Strategy GENERAL = new Strategy.General();

  /** Leaves room for conversions within the 255 slots that a method handle may take. */
  private static final int MAX_LINKED = 32;

  /** The entries of each table of builtins, by name. */
  private static final Map<Class<?>, Map<String, Method>> ENTRIES = new ConcurrentHashMap<>();

  private final Instruction[] code;
  private final Assumptions assumptions;
  private final Profile profile;
  private final @Nullable Context home;

  /** The kinds that slots of code which has not run will probably hold. */
  private final Map<Integer, Integer> expected = new HashMap<>();

  /** The kind to guess for a number that nothing is known about. */
  private final int usualKind;

  CallPlanner(Routine routine, Assumptions assumptions) {
    this.assumptions = assumptions;
    code = routine.lambda.code();
    profile = routine.profile;
    home = routine.lambda.prototype().home;
    boolean integral = !routine.isErratic();
    for (int slot = 0; slot < routine.lambda.slotCount(); slot++) {
      integral &= (profile.slotKinds(slot) & Profile.DOUBLE) == 0;
    }
    usualKind = integral ? Profile.LONG : Profile.OTHER;
  }

  /** Returns the strategy of each call in {@code extent}, by position. */
  Strategy[] choose(BitSet extent) {
    Strategy[] strategies = new Strategy[code.length];
    for (int pc = extent.nextSetBit(0); pc >= 0; pc = extent.nextSetBit(pc + 1)) {
      if (code[pc] instanceof Call call) {
        strategies[pc] = choose(call, pc);
        if (strategies[pc] instanceof Strategy.Inline inline
            && inline.operation().result().isNumber()) {
          expected.put(call.target(), inline.operation().result().kind);
        }
      }
    }
    return strategies;
  }

  private Strategy choose(Call call, int pc) {
    int count = call.arguments().length;
    if (call.known() != null) {
      return direct(call.known(), count, call.callee(), false);
    }
    Object callee = assumptions.constant(call.callee());
    Object guard = callee == null ? profile.onlyCallee(pc) : null;
    if (callee instanceof CaseLambda cases) {
      callee = cases.clauseFor(count);
    }
    if (callee instanceof Closure closure) {
      return direct(closure.prototype, count, new Operand.Constant(closure), false);
    } else if (guard instanceof Prototype prototype) {
      // For a procedure that is passed in, HotSpot's own inline cache does as well.
      return call.callee() instanceof Operand.Global
          ? direct(prototype, count, call.callee(), true)
          : GENERAL;
    }
    Object target = callee != null ? callee : guard;
    Linkable linker = count <= MAX_LINKED ? linkerOf(target) : null;
    if (linker != null && target instanceof Applicable procedure) {
      return new Strategy.Linked(procedure, linker, guard);
    } else if (target == Internal.ASSIGN
        && assumptions.constant(call.arguments()[0]) instanceof Cell cell
        && cell.isPlainVariable()) {
      return new Strategy.Inline(
          new Operation.StaticCall(
              Intrinsics.class, "setGlobal", Rep.OBJECT, Rep.OBJECT, Rep.OBJECT),
          null);
    } else if (target instanceof RecordProcedure procedure && procedure.count() == count) {
      return new Strategy.Inline(new RecordOperation(procedure), guard);
    } else if (target instanceof Primitive primitive) {
      Method entry = entry(primitive, count);
      if (entry != null) {
        Operation operation = Inlining.choose(primitive.name(), facts(call, pc));
        if (operation == null && Inlining.isPure(primitive.name())) {
          operation = new Operation.PureBuiltin(entry);
        }
        return operation != null
            ? new Strategy.Inline(operation, guard)
            : new Strategy.Entry(entry, guard);
      }
    }
    return GENERAL;
  }

  private @Nullable Linkable linkerOf(@Nullable Object callee) {
    if (callee instanceof Primitive primitive) {
      return home == null ? null : home.linkedBuiltins.get(primitive.name());
    }
    return callee instanceof Linkable linkable ? linkable : null;
  }

  private static Strategy direct(Prototype prototype, int count, Operand closure, boolean guarded) {
    return prototype.accepts(count) && prototype.parameterCount() <= CompiledCode.MAX_PARAMETERS
        ? new Strategy.Direct(prototype, closure, guarded)
        : GENERAL;
  }

  private static @Nullable Method entry(Primitive primitive, int count) {
    Map<String, Method> entries = ENTRIES.get(primitive.getClass());
    if (entries == null) {
      entries = new HashMap<>();
      for (Method method : primitive.getClass().getDeclaredMethods()) {
        entries.put(method.getName(), method);
      }
      ENTRIES.put(primitive.getClass(), entries);
    }
    return entries.get(
        "entry"
            + primitive.number
            + "_"
            + (count > Applicable.MAX_SPREAD ? "n" : Integer.toString(count)));
  }

  private CallFacts facts(Call call, int pc) {
    Operand[] arguments = call.arguments();
    Rep[] reps = new Rep[arguments.length];
    @Nullable Object[] constants = new Object[arguments.length];
    boolean observed = true;
    for (int i = 0; i < arguments.length; i++) {
      Object constant = assumptions.constant(arguments[i]);
      int seen = profile.argumentKinds(pc, Math.min(i, 1));
      int kinds = constant != null ? Profile.kind(constant) : seen;
      // The profile of a call lumps together all arguments but the first.
      if (arguments[i] instanceof Operand.Slot slot
          && (seen == 0 || (i > 0 && arguments.length > 2 && Integer.bitCount(seen) > 1))) {
        kinds = profile.slotKinds(slot.index());
        kinds = kinds != 0 ? kinds : expected.getOrDefault(slot.index(), 0);
      }
      observed &= kinds != 0;
      reps[i] = Rep.covering(kinds != 0 ? kinds : usualKind);
      constants[i] = constant;
    }
    return new CallFacts(reps, constants, profile.resultKinds(pc), observed);
  }
}
