package dev.lambent.scheme.interpreter;

import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Box;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.runtime.Place;
import dev.lambent.scheme.runtime.Site;
import dev.lambent.scheme.value.Special;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One interpreted activation of a procedure. */
final class Execution {
  /** How much depth an interpreted call uses: it takes more Java stack than a compiled one. */
  static final int WEIGHT = 3;

  private final Routine routine;
  private final Profile profile;
  private final Fiber fiber;
  private final Object[] slots;
  private int turns;

  Execution(Routine routine, Fiber fiber) {
    this.routine = routine;
    this.fiber = fiber;
    profile = routine.profile;
    slots = new Object[routine.lambda.slotCount()];
  }

  @Nullable Object start(Closure self, Object[] parameters, int depth) {
    slots[0] = self;
    for (int i = 0; i < parameters.length; i++) {
      write(i + 1, parameters[i]);
    }
    return fiber.enter(depth) ? fiber.save(routine.after(0).capture(slots)) : run(1, depth);
  }

  @Nullable Object resume(Point point, Frame frame, Object value, int depth) {
    for (int i = 0; i < point.saved.length; i++) {
      write(point.saved[i], point.value(frame, i));
    }
    if (point.target != Instruction.NONE) {
      write(point.target, value);
      profile.noteResult(point.pc - 1, value);
    }
    return run(point.pc, depth);
  }

  private @Nullable Object run(int start, int depth) {
    try {
      return loop(start, depth);
    } catch (Unreadable failure) {
      return routine.failed(failure.error, failure.place, fiber);
    }
  }

  private @Nullable Object loop(int start, int depth) {
    Instruction[] code = routine.lambda.code();
    int pc = start;
    while (true) {
      Instruction instruction = code[pc];
      if (instruction instanceof Call call) {
        Object callee = read(call.callee());
        Object value;
        try {
          value = call(call, callee, pc, depth - WEIGHT);
        } catch (Unreadable failure) {
          throw failure;
        } catch (RuntimeException thrown) {
          return routine.failed(thrown, call.place(), fiber);
        }
        if (value == null) {
          return call.isTail()
              ? routine.returned(callee, null, pc, fiber)
              : fiber.save(routine.after(pc).capture(slots));
        }
        profile.noteResult(pc, value);
        if (call.isTail()) {
          profile.noteResult(value);
          return value;
        }
        write(call.target(), value);
        pc++;
      } else if (instruction instanceof Instruction.Branch branch) {
        boolean way = Special.isTrue(read(branch.test()));
        profile.noteBranch(pc, way);
        pc = (way ? branch.then() : branch.otherwise()).pc();
      } else if (instruction instanceof Instruction.Jump jump) {
        for (int i = 0; i < jump.slots().length; i++) {
          write(jump.slots()[i], read(jump.values()[i]));
        }
        pc = jump.to().pc();
      } else if (instruction instanceof Instruction.Return exit) {
        Object value = read(exit.value());
        profile.noteResult(value);
        return value;
      } else if (instruction instanceof Instruction.Tick) {
        Point head = routine.after(pc++);
        if (fiber.enter(depth)) {
          return fiber.save(head.capture(slots));
        }
        Site compiled = head.turn(fiber, ++turns);
        if (compiled != null) {
          Frame frame = head.capture(slots);
          Arrays.fill(slots, null);
          return compiled.resume(frame, Special.UNSPECIFIED, fiber, depth - WEIGHT);
        }
      } else {
        store(instruction);
        pc++;
      }
    }
  }

  private @Nullable Object call(Call call, Object callee, int pc, int depth) {
    // Shared code must not keep a script's procedures alive.
    if (!routine.isStandard()) {
      profile.noteCallee(pc, callee);
    }
    Operand[] operands = call.arguments();
    if (operands.length == 0) {
      profile.noteArguments(pc, callee, callee);
      return Applicable.of(callee).call0(fiber, depth);
    }
    Object first = read(operands[0]);
    Object second = operands.length == 1 ? first : read(operands[1]);
    profile.noteArguments(pc, first, second);
    if (operands.length == 1) {
      return Applicable.of(callee).call1(fiber, depth, first);
    } else if (operands.length == 2) {
      return Applicable.of(callee).call2(fiber, depth, first, second);
    }
    Object[] arguments = new Object[operands.length];
    arguments[0] = first;
    arguments[1] = second;
    for (int i = 2; i < arguments.length; i++) {
      arguments[i] = read(operands[i]);
      profile.noteArguments(pc, first, arguments[i]);
    }
    return Applicable.of(callee).apply(fiber, depth, arguments);
  }

  /** Runs an instruction that neither calls nor jumps. */
  private void store(Instruction instruction) {
    if (instruction instanceof Instruction.Move move) {
      write(move.target(), read(move.value()));
    } else if (instruction instanceof Instruction.Unbox unbox) {
      Object value = ((Box) read(unbox.box())).value;
      if (value == null) {
        String reason = "variable " + unbox.name() + " is used before it has its value";
        throw new Unreadable(new NameException(reason, unbox.name()), unbox.place());
      }
      write(unbox.target(), value);
    } else if (instruction instanceof Instruction.SetBox set) {
      ((Box) read(set.box())).value = read(set.value());
    } else if (instruction instanceof Instruction.NewBox box) {
      write(box.target(), new Box(box.value() == null ? null : read(box.value())));
    } else if (instruction instanceof Instruction.NewClosure make) {
      int count = make.captured().length;
      Closure closure = Closure.withRoom(make.prototype(), count);
      for (int i = 0; i < count; i++) {
        closure.capture(i, count, read(make.captured()[i]));
      }
      write(make.target(), closure);
    } else {
      Instruction.Capture tie = (Instruction.Capture) instruction;
      ((Closure) read(tie.closure())).capture(tie.index(), tie.count(), read(tie.value()));
    }
  }

  private void write(int slot, Object value) {
    slots[slot] = value;
    profile.noteSlot(slot, value);
  }

  private Object read(Operand operand) {
    if (operand instanceof Operand.Slot slot) {
      return slots[slot.index()];
    } else if (operand instanceof Operand.Constant constant) {
      return constant.value();
    } else if (operand instanceof Operand.Global global) {
      return readGlobal(global);
    } else if (operand instanceof Operand.Captured captured) {
      return ((Closure) slots[0]).captured(captured.index(), routine.lambda.captureCount());
    }
    Operand.TableEntry entry = (Operand.TableEntry) operand;
    return ((Cell[]) read(entry.table()))[entry.index()];
  }

  private Object readGlobal(Operand.Global global) {
    Cell cell =
        (Cell)
            (global.cell() instanceof Operand.Constant constant
                ? constant.value()
                : read(global.cell()));
    Object value;
    try {
      value = cell.get();
    } catch (RuntimeException fromHost) {
      throw new Unreadable(fromHost, global.place());
    }
    if (value == null) {
      List<String> locals = new ArrayList<>(routine.lambda.names());
      routine.lambda.outerNames().forEach(locals::addAll);
      throw new Unreadable(cell.unbound(locals), global.place());
    }
    return value;
  }

  /**
   * Carries the error of a variable, with its own position, out of the instruction that reads it.
   */
  @SuppressWarnings("serial")
  private static final class Unreadable extends RuntimeException {
    final RuntimeException error;
    final transient Place place;

    Unreadable(RuntimeException error, Place place) {
      super(null, null, false, false);
      this.error = error;
      this.place = place;
    }
  }
}
