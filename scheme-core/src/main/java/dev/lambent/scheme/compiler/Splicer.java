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
import dev.lambent.scheme.value.Special;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Puts the code of small procedures in place of their calls, which saves the call and lets numbers
 * stay unboxed. Those that {@link Callees} allows never have a frame, and if a guess fails inside
 * one, the interpreter simply makes the call.
 */
final class Splicer {
  private static final int MAX_GROWTH = 400;

  private final Routine routine;
  private final Assumptions assumptions;
  private final Body body;
  private final Callees callees;
  private final Operation step;
  private int room;
  private int effects;
  private int origin;

  private Splicer(Routine routine, Assumptions assumptions, boolean splice) {
    this.routine = routine;
    this.assumptions = assumptions;
    callees = new Callees(assumptions);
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
      int size =
          room > 0 && Callees.isWarm(routine, origin)
              ? callees.size(strategies[origin], 1, true)
              : -1;
      if (size >= 0) {
        room -= size;
        body.spliced = true;
        splice(
            (Call) code[origin],
            (Strategy.Direct) strategies[origin],
            1,
            testOf(routine, origin, strategies[origin], body.starts));
      } else {
        body.add(relabel(code[origin], body.starts), strategies[origin], origin);
      }
      body.extent.set(start, body.code.size(), extent.get(origin));
    }
    return body;
  }

  /**
   * Returns the branch that is the only use of the result of the call at {@code pc}, with the
   * labels of the body, or null. The callee's exits can then go straight to where that would lead.
   */
  private Instruction.@Nullable Branch testOf(
      Routine caller, int pc, Strategy strategy, Label[] labels) {
    Instruction[] code = caller.lambda.code();
    int result = code[pc].target();
    boolean isTest =
        result != Instruction.NONE
            && code[pc + 1] instanceof Instruction.Branch branch
            && Lambda.slotOf(branch.test()) == result
            && !caller.liveness().before(branch.then().pc()).get(result)
            && !caller.liveness().before(branch.otherwise().pc()).get(result);
    return isTest && callees.size(strategy, 1, false) >= 0
        ? (Instruction.Branch) relabel(code[pc + 1], labels)
        : null;
  }

  /**
   * Adds the code of the callee. The operands of {@code site} and {@code direct} are the body's.
   */
  private void splice(
      Call site, Strategy.Direct direct, int nesting, Instruction.@Nullable Branch test) {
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
    Label[] targets = test == null ? labels : shortcuts(code, labels, test);
    Label end = hasOneExit(callee.lambda) ? null : new Label();
    for (int pc = 1; pc < code.length; pc++) {
      labels[pc].place(body.code.size());
      if (code[pc] instanceof Instruction.Return exit) {
        finish(site, names.of(exit.value()), end, test);
      } else if (!(code[pc] instanceof Call call)) {
        body.add(relabel(names.of(code[pc]), targets), null, origin);
      } else if (!call.isTail() || site.isTail()) {
        spliceCall(
            callee,
            pc,
            names,
            call.isTail() ? Instruction.NONE : names.slot(call.target()),
            nesting,
            call.isTail() || !(callees.strategiesOf(callee)[pc] instanceof Strategy.Direct)
                ? null
                : testOf(callee, pc, callees.strategiesOf(callee)[pc], targets));
      } else {
        int result = body.newSlot(callee.profile.resultKinds(pc));
        spliceCall(callee, pc, names, result, nesting, test);
        finish(site, new Operand.Slot(result), end, test);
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

  private void spliceCall(
      Routine callee,
      int pc,
      Renaming names,
      int target,
      int nesting,
      Instruction.@Nullable Branch test) {
    Call call = (Call) callee.lambda.code()[pc];
    Strategy strategy = callees.strategiesOf(callee)[pc];
    boolean pure = strategy instanceof Strategy.Inline inline && !inline.operation().hasEffect();
    if (!pure && !Callees.isWarm(callee, pc)) {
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
          renamed,
          new Strategy.Direct(direct.prototype(), closure, direct.guarded()),
          nesting + 1,
          test);
    } else {
      body.add(renamed, strategy, origin);
      effects += pure ? 0 : 1;
    }
  }

  /**
   * Returns the labels of a callee, with those that only return a known truth leading on to {@code
   * test}'s.
   */
  private static Label[] shortcuts(Instruction[] code, Label[] labels, Instruction.Branch test) {
    Label[] targets = labels.clone();
    int[] entries = new int[code.length];
    for (int pc = 0; pc < code.length; pc++) {
      for (int next : code[pc].successors(pc)) {
        entries[next]++;
      }
    }
    for (int pc = 0; pc < code.length; pc++) {
      if (code[pc] instanceof Instruction.Return exit
          && exit.value() instanceof Operand.Constant constant) {
        targets[pc] = Special.isTrue(constant.value()) ? test.then() : test.otherwise();
      } else if (code[pc] instanceof Instruction.Branch branch
          && branch.test() instanceof Operand.Slot tested
          && entries[branch.then().pc()] == 1
          && code[branch.then().pc()] instanceof Instruction.Return exit
          && Lambda.slotOf(exit.value()) == tested.index()
          && exit.value() instanceof Operand.Slot) {
        targets[branch.then().pc()] = test.then();
      }
    }
    return targets;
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
  private void finish(
      Call site, Operand value, @Nullable Label end, Instruction.@Nullable Branch test) {
    if (test != null) {
      body.add(new Instruction.Branch(value, test.then(), test.otherwise()), null, origin);
    } else if (site.isTail()) {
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
