package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Profile;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Box;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the method that holds the instructions of a {@link Plan}, in their order. */
final class BodyEmitter {
  /** A call uses one unit of depth, and one more for every so many locals of the caller. */
  private static final int LOCALS_PER_DEPTH = 12;

  private final Plan plan;
  private final Bytecode out;
  private final Locals locals;
  private final ExitEmitter exits;
  private final ValueEmitter values;
  private final CallEmitter calls;
  private final Map<Integer, Label> labels = new HashMap<>();

  BodyEmitter(Plan plan, ClassEmitter owner) {
    this.plan = plan;
    out = owner.method(plan.signature);
    locals = new Locals(plan, out);
    exits = new ExitEmitter(plan, out, locals);
    values = new ValueEmitter(plan, out, locals, exits);
    calls = new CallEmitter(plan, locals, values, exits);
  }

  /** Writes the method and returns its size. At {@code limit} or more, the class is of no use. */
  int emit(int limit) {
    if (plan.body.spliced) {
      forgetSteps();
    }
    int self = Operand.SELF.index();
    if (plan.start == null && !plan.signature.isStatic() && plan.deferral.isUsed(self)) {
      locals.load(self);
      restore(self);
    }
    Label refusal = plan.start == null ? null : restore(plan.start);
    BitSet targets = jumpTargets();
    for (int pc = plan.next(-1); pc >= 0; pc = plan.next(pc)) {
      values.begin(pc);
      if (targets.get(pc)) {
        Label label = label(pc);
        out.place(label);
        if (label.getOffset() >= limit) {
          return limit;
        }
      }
      if (plan.regions.startsAt(pc) && !(plan.code[pc] instanceof Instruction.Tick)) {
        settleSteps(pc);
      }

      instruction(pc);
    }
    values.commit();
    exits.emit();
    if (refusal != null) {
      out.place(refusal);
      exits.refuseFrame();
    }
    int size = out.here().getOffset();
    if (size < limit) {
      out.end();
    }
    return size;
  }

  /**
   * Unpacks the frame. Returns the handler for a value that is not of the kind guessed, if needed.
   */
  private @Nullable Label restore(Point point) {
    Label start = out.here();
    boolean guessed = false;
    boolean inArray = point.saved.length > Frame.FIELDS;
    for (int i = 0; i < point.saved.length; i++) {
      out.load(Rep.OBJECT, Locals.FRAME);
      out.field(Opcodes.GETFIELD, Frame.class, inArray ? "v0" : "v" + i, Object.class);
      if (inArray) {
        out.type(Opcodes.CHECKCAST, Object[].class);
        out.pushInt(i);
        out.op(Opcodes.AALOAD);
      }
      guessed |= restore(point.saved[i]);
    }
    if (point.target != Instruction.NONE) {
      out.load(Rep.OBJECT, Locals.VALUE);
      guessed |= restore(point.target);
    }
    Label refusal = guessed ? new Label() : null;
    if (refusal != null) {
      out.cover(start, refusal);
    }
    useDepth();
    goTo(-1, plan.entry);
    return refusal;
  }

  private BitSet jumpTargets() {
    BitSet targets = new BitSet();
    targets.set(plan.start == null ? 1 : plan.entry);
    for (int pc = plan.next(-1); pc >= 0; pc = plan.next(pc)) {
      if (plan.code[pc] instanceof Instruction.Branch
          || plan.code[pc] instanceof Instruction.Jump) {
        for (int next : plan.code[pc].successors(pc)) {
          targets.set(next);
        }
      }
    }
    return targets;
  }

  private boolean restore(int slot) {
    if (slot == Operand.SELF.index()) {
      out.type(Opcodes.CHECKCAST, Closure.class);
    }
    out.unbox(plan.reps.of(slot));
    locals.store(slot);
    return plan.reps.of(slot) != Rep.OBJECT;
  }

  private void useDepth() {
    int count =
        plan.start == null
            ? plan.routine.lambda.prototype().parameterCount()
            : plan.start.saved.length;
    for (int pc = plan.next(-1); pc >= 0; pc = plan.next(pc)) {
      Instruction instruction = plan.code[pc];
      if (instruction instanceof Instruction.Jump jump) {
        count += jump.slots().length;
      } else if (instruction.target() != Instruction.NONE
          && !plan.deferral.isDeferred(instruction.target())) {
        count++;
      }
    }
    out.increment(locals.depth, -1 - count / LOCALS_PER_DEPTH);
  }

  /** Makes the steps that spliced procedures have counted final, because a new point begins. */
  private void settleSteps(int pc) {
    if (plan.regions.hasCounted(pc)) {
      forgetSteps();
    }
  }

  private void forgetSteps() {
    out.pushInt(0);
    out.storeInt(locals.splicedSteps);
  }

  private Label label(int pc) {
    if (!plan.extent.get(pc)) {
      return exits.transfer(pc);
    }
    Label label = labels.get(pc);
    if (label == null) {
      label = new Label();
      labels.put(pc, label);
    }
    return label;
  }

  private void goTo(int from, int to) {
    if (plan.next(from) != to) {
      out.jump(Opcodes.GOTO, label(to));
    }
  }

  private void instruction(int pc) {
    Instruction instruction = plan.code[pc];
    if (instruction instanceof Instruction.Branch branch) {
      boolean thenFollows = plan.next(pc) == branch.then().pc();
      values.branch(
          branch.test(),
          !thenFollows,
          label((thenFollows ? branch.otherwise() : branch.then()).pc()));

      goTo(pc, (thenFollows ? branch.then() : branch.otherwise()).pc());
    } else if (instruction instanceof Instruction.Jump jump) {
      jump(jump, pc);
    } else if (instruction instanceof Instruction.Return exit) {
      boolean unboxed =
          plan.constant(exit.value()) != null
              && Profile.kind(Objects.requireNonNull(plan.constant(exit.value())))
                  == plan.reps.result.kind;
      if (unboxed) {
        values.push(exit.value(), plan.reps.result);
      }
      returnValue(unboxed ? plan.reps.result : values.pushAsItIs(exit.value()));
    } else if (instruction instanceof Call call && call.isTail()) {
      tailCall(call, pc);
    } else {
      step(instruction, pc);
      goTo(pc, pc + 1);
    }
  }

  private void jump(Instruction.Jump jump, int pc) {
    Deque<Integer> changed = new ArrayDeque<>();
    for (int i = 0; i < jump.slots().length; i++) {
      int slot = jump.slots()[i];
      if (!(jump.values()[i] instanceof Operand.Slot same && same.index() == slot)) {
        values.push(jump.values()[i], plan.reps.of(slot));
        changed.push(slot);
      }
    }

    for (int slot : changed) {
      locals.store(slot);
    }
    goTo(pc, jump.to().pc());
  }

  private void returnValue(Rep rep) {

    if (rep == plan.reps.result) {
      out.op(rep.opcode(Opcodes.IRETURN));
    } else {
      out.box(rep);
      exits.returnObject();
    }
  }

  private void tailCall(Call call, int pc) {
    if (plan.isSelfCall(pc)) {
      calls.assignParameters(call, pc);
      settleSteps(pc);
      tick(0, false);
      out.jump(Opcodes.GOTO, label(1));
    } else if (plan.strategy(pc) instanceof Strategy.Inline) {
      returnValue(values.compute(pc));
    } else {
      calls.emit(call, pc);
      returnValue(plan.reps.resultOf(pc));
    }
  }

  private void tick(int pc, boolean entry) {
    values.commit();
    if (entry) {
      locals.loadFiberAndDepth();
      out.callVirtual(Fiber.class, "enter", boolean.class, int.class);
    } else {
      locals.loadFiber();
      out.callVirtual(Fiber.class, "tick", boolean.class);
    }
    out.jump(Opcodes.IFNE, exits.unwinding(pc));
  }

  /** Writes an instruction that goes on to the next. */
  private void step(Instruction instruction, int pc) {
    int target = instruction.target();
    if (instruction instanceof Instruction.Tick) {
      settleSteps(pc);
      tick(pc, pc == 0);
      if (pc == 0) {
        useDepth();
      }
    } else if (instruction instanceof Instruction.SetBox set) {
      values.pushKnown(set.box(), Box.class);
      values.push(set.value(), Rep.OBJECT);

      out.field(Opcodes.PUTFIELD, Box.class, "value", Object.class);
    } else if (instruction instanceof Instruction.Capture tie) {
      values.pushKnown(tie.closure(), Closure.class);
      out.pushInt(tie.index());
      out.pushInt(tie.count());
      values.push(tie.value(), Rep.OBJECT);

      out.callVirtual(Closure.class, "capture", void.class, int.class, int.class, Object.class);
    } else if (instruction instanceof Call call
        && !(plan.strategy(pc) instanceof Strategy.Inline)) {
      calls.emit(call, pc);
      keep(target, plan.canUnwind(pc));
      if (plan.canUnwind(pc)) {
        settleSteps(pc);
        checkResult(target, pc);
      }
    } else if (!plan.deferral.isDeferred(target)) {
      values.convert(values.compute(pc), plan.reps.of(target));

      keep(target, false);
    }
  }

  private void keep(int slot, boolean always) {
    if (always || plan.deferral.isUsed(slot)) {
      locals.store(slot);
    } else {
      out.op(plan.reps.of(slot).size() == 2 ? Opcodes.POP2 : Opcodes.POP);
    }
  }

  private void checkResult(int slot, int pc) {
    Rep rep = plan.reps.of(slot);
    locals.load(slot);
    if (rep == Rep.OBJECT) {
      out.jump(Opcodes.IFNULL, exits.unwinding(pc));
    } else {
      out.callStatic(Results.class, "isMarker", boolean.class, rep.type);
      out.jump(Opcodes.IFNE, exits.unwinding(pc));
    }
  }
}
