package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Profile;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Label;
import dev.lambent.scheme.ir.Lambda;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Quota;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Puts the code of small procedures in place of their calls, which saves the call and lets numbers
 * stay unboxed. It takes only those that have no loop, make no real call, and have an effect at
 * most as their last act. Such a one never has a frame, and if a guess fails inside it, the
 * interpreter simply makes the call.
 */
final class Splicer {
  private static final int LARGEST_CALLEE = 48;
  private static final int MAX_GROWTH = 400;
  private static final int MAX_NESTING = 3;

  private final Routine routine;
  private final Assumptions assumptions;
  private final Body body;
  private final Map<Routine, Strategy[]> planned = new HashMap<>();
  private final Operation step;
  private int room;
  private int effects;
  private int origin;

  private Splicer(Routine routine, Assumptions assumptions, boolean splice) {
    this.routine = routine;
    this.assumptions = assumptions;
    body = new Body(routine.lambda.code().length);
    room = splice && !routine.isErratic() ? MAX_GROWTH : 0;
    Context home = routine.lambda.prototype().home;
    step = new Spliced.Step(home == null || home.quota.maxSteps() != Quota.UNLIMITED);
  }

  /**
   * Returns the body for the instructions in {@code extent}; without {@code splice}, just those.
   */
  static Body build(Routine routine, BitSet extent, Assumptions assumptions, boolean splice) {
    return new Splicer(routine, assumptions, splice).build(extent);
  }

  private Body build(BitSet extent) {
    Instruction[] code = routine.lambda.code();
    Strategy[] strategies = new CallPlanner(routine, assumptions).choose(extent);
    for (int slot = 0; slot < routine.lambda.slotCount(); slot++) {
      body.newSlot(routine.profile.slotKinds(slot));
    }
    for (origin = 0; origin < code.length; origin++) {
      int start = body.code.size();
      body.starts[origin].place(start);
      int size = room > 0 && isWarm(routine, origin) ? size(strategies[origin], 1, true) : -1;
      if (size >= 0) {
        room -= size;
        body.spliced = true;
        splice((Call) code[origin], (Strategy.Direct) strategies[origin], 1);
      } else {
        body.add(relabel(code[origin], body.starts), strategies[origin], origin);
      }
      body.extent.set(start, body.code.size(), extent.get(origin));
    }
    return body;
  }

  /** With no profile at all, as when compiling is forced, every call counts as one that is made. */
  private static boolean isWarm(Routine caller, int pc) {
    return caller.profile.isBlank() || caller.profile.hasRun(pc);
  }

  private Strategy[] strategiesOf(Routine callee) {
    Strategy[] strategies = planned.get(callee);
    if (strategies == null) {
      BitSet all = new BitSet();
      all.set(0, callee.lambda.code().length);
      strategies = new CallPlanner(callee, assumptions).choose(all);
      planned.put(callee, strategies);
    }
    return strategies;
  }

  /**
   * Returns the number of instructions that splicing a call would add, or -1 if it cannot be done.
   */
  private int size(@Nullable Strategy strategy, int nesting, boolean mayHaveEffect) {
    if (!(strategy instanceof Strategy.Direct direct)
        || direct.prototype().rest
        || nesting > MAX_NESTING) {
      return -1;
    }
    Routine callee = Routine.of(direct.prototype());
    Instruction[] code = callee.lambda.code();
    int size = code.length;
    for (int pc = 1; pc < code.length && size <= LARGEST_CALLEE; pc++) {
      if (code[pc] instanceof Call call) {
        boolean last = mayHaveEffect && call.isTail();
        Strategy inner = strategiesOf(callee)[pc];
        if (isWarm(callee, pc)
            && !(inner instanceof Strategy.Inline inline
                && (last || !inline.operation().hasEffect()))) {
          int nested = size(inner, nesting + 1, last);
          if (nested < 0) {
            return -1;
          }
          size += nested;
        }
      } else if (code[pc] instanceof Instruction.Tick
          || code[pc] instanceof Instruction.SetBox
          || code[pc] instanceof Instruction.Capture) {
        return -1;
      }
    }
    return size <= LARGEST_CALLEE ? size : -1;
  }

  /**
   * Adds the code of the callee. The operands of {@code site} and {@code direct} are the body's.
   */
  private void splice(Call site, Strategy.Direct direct, int nesting) {
    Routine callee = Routine.of(direct.prototype());
    Instruction[] code = callee.lambda.code();
    Operand closure =
        direct.guarded()
            ? body.add(
                new Spliced.Check(direct.prototype()),
                site,
                origin,
                Profile.OTHER,
                direct.closure())
            : direct.closure();
    Renaming names = new Renaming(body, callee, site, closure, origin);
    body.add(step, site, origin, Profile.OTHER);
    int effectsBefore = effects;
    Label[] labels = new Label[code.length];
    for (int pc = 0; pc < code.length; pc++) {
      labels[pc] = new Label();
    }
    Label end = hasOneExit(callee.lambda) ? null : new Label();
    for (int pc = 1; pc < code.length; pc++) {
      labels[pc].place(body.code.size());
      if (code[pc] instanceof Instruction.Return exit) {
        finish(site, names.of(exit.value()), end);
      } else if (!(code[pc] instanceof Call call)) {
        body.add(relabel(names.of(code[pc]), labels), null, origin);
      } else if (!call.isTail() || site.isTail()) {
        spliceCall(
            callee,
            pc,
            names,
            call.isTail() ? Instruction.NONE : names.slot(call.target()),
            nesting);
      } else {
        int result = body.newSlot(callee.profile.resultKinds(pc));
        spliceCall(callee, pc, names, result, nesting);
        finish(site, new Operand.Slot(result), end);
      }
    }
    if (end != null) {
      end.place(body.code.size());
    }
    if (effects > effectsBefore && !site.isTail()) {
      // No guess may follow an effect, so the result must not be unboxed.
      body.slotKinds.set(site.target(), Profile.OTHER);
    }
  }

  private void spliceCall(Routine callee, int pc, Renaming names, int target, int nesting) {
    Call call = (Call) callee.lambda.code()[pc];
    Strategy strategy = strategiesOf(callee)[pc];
    boolean pure = strategy instanceof Strategy.Inline inline && !inline.operation().hasEffect();
    if (!pure && !isWarm(callee, pc)) {
      body.add(
          new Call(target, new Operand.Constant(false), new Operand[0], null, call.place()),
          new Strategy.Inline(new Spliced.Unexpected(), null),
          origin);
      return;
    }
    Call renamed =
        new Call(target, names.of(call.callee()), names.of(call.arguments()), null, call.place());
    if (strategy instanceof Strategy.Direct direct) {
      Operand closure = direct.closure() == call.callee() ? renamed.callee() : direct.closure();
      splice(
          renamed, new Strategy.Direct(direct.prototype(), closure, direct.guarded()), nesting + 1);
    } else {
      body.add(renamed, strategy, origin);
      effects += pure ? 0 : 1;
    }
  }

  private static boolean hasOneExit(Lambda lambda) {
    for (int pc = 0; pc < lambda.code().length - 1; pc++) {
      if (lambda.successors(pc).length == 0) {
        return false;
      }
    }
    return true;
  }

  /** Gives a result of the callee to the call, whose code goes on at {@code end} or right here. */
  private void finish(Call site, Operand value, @Nullable Label end) {
    if (site.isTail()) {
      body.add(new Instruction.Return(value), null, origin);
    } else if (end == null) {
      body.add(new Instruction.Move(site.target(), value), null, origin);
    } else {
      body.add(
          new Instruction.Jump(end, new int[] {site.target()}, new Operand[] {value}),
          null,
          origin);
    }
  }

  private static Instruction relabel(Instruction instruction, Label[] labels) {
    if (instruction instanceof Instruction.Branch branch) {
      return new Instruction.Branch(
          branch.test(), labels[branch.then().pc()], labels[branch.otherwise().pc()]);
    } else if (instruction instanceof Instruction.Jump jump) {
      return new Instruction.Jump(labels[jump.to().pc()], jump.slots(), jump.values());
    }
    return instruction;
  }
}
