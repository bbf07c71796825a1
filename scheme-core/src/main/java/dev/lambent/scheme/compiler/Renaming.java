package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Closure;

/**
 * Rewrites the operands of a procedure that is being spliced in terms of the body that takes it.
 */
final class Renaming {
  private final Body body;
  private final Routine callee;
  private final Call site;
  private final int origin;
  private final Operand[] slots;

  /** Adds to the body what must be read once, before the callee's code. */
  Renaming(Body body, Routine callee, Call site, Operand closure, int origin) {
    this.body = body;
    this.callee = callee;
    this.site = site;
    this.origin = origin;
    slots = new Operand[callee.lambda.slotCount()];
    slots[0] = closure;
    for (int slot = 1; slot < slots.length; slot++) {
      Operand argument = slot <= site.arguments().length ? site.arguments()[slot - 1] : null;
      if (argument == null || argument instanceof Operand.Global) {
        int fresh = body.newSlot(callee.profile.slotKinds(slot));
        if (argument != null) {
          body.add(new Instruction.Move(fresh, argument), null, origin);
        }
        argument = new Operand.Slot(fresh);
      }
      slots[slot] = argument;
    }
  }

  /** Returns the body's slot for one that the callee writes. */
  int slot(int written) {
    return ((Operand.Slot) slots[written]).index();
  }

  /** Returns the body's operand, first adding any instruction that it needs. */
  Operand of(Operand operand) {
    if (operand instanceof Operand.Slot slot) {
      return slots[slot.index()];
    } else if (operand instanceof Operand.Captured captured) {
      int count = callee.lambda.captureCount();
      return slots[0] instanceof Operand.Constant closure
          ? new Operand.Constant(((Closure) closure.value()).captured(captured.index(), count))
          : body.add(new Spliced.Captured(captured.index(), count), site, origin, 0, slots[0]);
    } else if (operand instanceof Operand.Global global) {
      return new Operand.Global(of(global.cell()), global.place());
    } else if (operand instanceof Operand.TableEntry entry) {
      return new Operand.TableEntry(of(entry.table()), entry.index());
    }
    return operand;
  }

  Operand[] of(Operand[] operands) {
    Operand[] renamed = new Operand[operands.length];
    for (int i = 0; i < renamed.length; i++) {
      renamed[i] = of(operands[i]);
    }
    return renamed;
  }

  /** Rewrites an instruction that neither calls, returns nor has an effect. Its labels stay. */
  Instruction of(Instruction instruction) {
    if (instruction instanceof Instruction.Branch branch) {
      return new Instruction.Branch(of(branch.test()), branch.then(), branch.otherwise());
    } else if (instruction instanceof Instruction.Jump jump) {
      int[] targets = new int[jump.slots().length];
      for (int i = 0; i < targets.length; i++) {
        targets[i] = slot(jump.slots()[i]);
      }
      return new Instruction.Jump(jump.to(), targets, of(jump.values()));
    } else if (instruction instanceof Instruction.Move move) {
      return new Instruction.Move(slot(move.target()), of(move.value()));
    } else if (instruction instanceof Instruction.Unbox unbox) {
      return new Instruction.Unbox(
          slot(unbox.target()), of(unbox.box()), unbox.name(), unbox.place());
    } else if (instruction instanceof Instruction.NewBox box) {
      return new Instruction.NewBox(
          slot(box.target()), box.value() == null ? null : of(box.value()));
    }
    Instruction.NewClosure make = (Instruction.NewClosure) instruction;
    return new Instruction.NewClosure(slot(make.target()), make.prototype(), of(make.captured()));
  }
}
