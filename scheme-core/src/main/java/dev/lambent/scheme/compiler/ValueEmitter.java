package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Special;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the code that puts operands and the results of pure instructions on the operand stack. */
final class ValueEmitter {
  final Bytecode out;
  final Locals locals;

  private final Plan plan;

  private final ExitEmitter exits;

  /** Where the open stretch of code without effects starts, and an instruction that is in it. */
  private @Nullable Label start;

  private int member;
  private boolean guessed;

  ValueEmitter(Plan plan, Bytecode out, Locals locals, ExitEmitter exits) {
    this.plan = plan;
    this.out = out;
    this.locals = locals;
    this.exits = exits;
  }

  /**
   * Starts the instruction at {@code pc}. Instructions with one restart point share one entry of
   * the exception table, because each entry makes more blocks for ASM, the verifier and HotSpot.
   */
  void begin(int pc) {
    if (start == null || !plan.regions.isSame(member, pc)) {
      commit();
      start = out.here();
      member = pc;
    }
  }

  /** Notes that the code being written throws if a guess is wrong. */
  void guess() {
    guessed = true;
  }

  /** Ends the stretch, because what comes next must not be done again. */
  void commit() {
    if (guessed && start != null) {
      out.cover(start, exits.handler(member));
    }
    guessed = false;
    start = null;
  }

  @Nullable Object constant(Operand operand) {
    return plan.constant(operand);
  }

  /** Pushes an operand in the form {@code wanted}, guessing that it fits. */
  void push(Operand operand, Rep wanted) {
    Object constant = plan.constant(operand);
    if (wanted == Rep.LONG && constant instanceof Long number) {
      out.pushLong(number);
    } else if (wanted == Rep.DOUBLE && constant instanceof Double number) {
      out.pushDouble(number);
    } else {
      convert(pushAsItIs(operand), wanted);
    }
  }

  /** Pushes an operand that is guessed to be an instance of {@code type}. */
  void pushAs(Operand operand, Class<?> type) {
    push(operand, Rep.OBJECT);
    out.type(Opcodes.CHECKCAST, type);
    guess();
  }

  /** Pushes an operand that is sure to be an instance of {@code type}. */
  void pushKnown(Operand operand, Class<?> type) {
    Object constant = plan.constant(operand);
    if (constant != null) {
      out.push(constant, type);
    } else {
      push(operand, Rep.OBJECT);
      if (operand != Operand.SELF) {
        out.type(Opcodes.CHECKCAST, type);
      }
    }
  }

  /** Pushes an array of the operands from {@code first} on. */
  void pushArray(Operand[] operands, int first) {
    out.newArray(operands.length - first);
    for (int i = first; i < operands.length; i++) {
      out.op(Opcodes.DUP);
      out.pushInt(i - first);
      push(operands[i], Rep.OBJECT);
      out.op(Opcodes.AASTORE);
    }
  }

  /** Pushes arguments one by one, or as an array if there are more than {@code maxSpread}. */
  void pushArguments(Operand[] arguments, int maxSpread) {
    if (arguments.length > maxSpread) {
      pushArray(arguments, 0);
      return;
    }
    for (Operand argument : arguments) {
      push(argument, Rep.OBJECT);
    }
  }

  /** Pushes an {@code int} for an operand that is guessed to be an index. */
  void pushIndex(Operand operand) {
    if (constant(operand) instanceof Long index && index == index.intValue()) {
      out.pushInt(index.intValue());
    } else {
      push(operand, Rep.LONG);
      out.callStatic(Math.class, "toIntExact", int.class, long.class);
      guess();
    }
  }

  /** Makes a list of the {@code count} objects on top of the stack. */
  static void list(Bytecode out, int count) {
    out.push(EmptyList.NIL, Object.class);
    for (int i = 0; i < count; i++) {
      out.callStatic(Intrinsics.class, "cons", Object.class, Object.class, Object.class);
    }
  }

  void convert(Rep actual, Rep wanted) {
    if (actual != wanted) {
      out.box(actual);
      out.unbox(wanted);
      guessed |= wanted != Rep.OBJECT;
    }
  }

  /** Pushes an operand in the form that costs least, and returns that. */
  Rep pushAsItIs(Operand unresolved) {
    Operand operand = plan.resolve(unresolved);
    if (operand instanceof Operand.Slot slot) {
      int source = plan.deferral.sourceOf(slot);
      if (source >= 0) {
        return compute(source);
      }
      locals.load(slot.index());
      return plan.reps.of(slot.index());
    } else if (operand instanceof Operand.Constant constant) {
      out.push(constant.value(), Object.class);
    } else if (operand instanceof Operand.Captured captured) {
      locals.load(Operand.SELF.index());
      readCaptured(captured.index(), plan.routine.lambda.captureCount());
    } else if (operand instanceof Operand.Global global) {
      pushKnown(global.cell(), Cell.class);
      out.callStatic(Intrinsics.class, "global", Object.class, Cell.class);
      guess();
    } else {
      Operand.TableEntry entry = (Operand.TableEntry) operand;
      pushKnown(entry.table(), Cell[].class);
      out.pushInt(entry.index());
      out.op(Opcodes.AALOAD);
    }
    return Rep.OBJECT;
  }

  /** Reads variable {@code index} of the {@code count} that the closure on the stack has. */
  void readCaptured(int index, int count) {
    int last = Closure.FIELDS - 1;
    out.field(Opcodes.GETFIELD, Closure.class, "v" + Math.min(index, last), Object.class);
    if (index >= last && count > Closure.FIELDS) {
      out.type(Opcodes.CHECKCAST, Object[].class);
      out.pushInt(index - last);
      out.op(Opcodes.AALOAD);
    }
  }

  /** Pushes the result of an instruction that needs no call, and returns its form. */
  Rep compute(int pc) {
    Instruction instruction = plan.code[pc];
    if (instruction instanceof Call call) {
      Operation operation = inlined(call, pc);
      operation.emit(this, call.arguments());
      return operation.result();
    } else if (instruction instanceof Instruction.Move move) {
      return pushAsItIs(move.value());
    } else if (instruction instanceof Instruction.Unbox unbox) {
      push(unbox.box(), Rep.OBJECT);
      out.callStatic(Intrinsics.class, "unbox", Object.class, Object.class);
      guess();
    } else if (instruction instanceof Instruction.NewBox box) {
      if (box.value() == null) {
        out.op(Opcodes.ACONST_NULL);
      } else {
        push(box.value(), Rep.OBJECT);
      }
      out.callStatic(Intrinsics.class, "box", Object.class, Object.class);
    } else {
      newClosure((Instruction.NewClosure) instruction);
    }
    return Rep.OBJECT;
  }

  private void newClosure(Instruction.NewClosure make) {
    Operand[] captured = make.captured();
    out.push(make.prototype(), Prototype.class);
    for (int i = 0; i < Closure.FIELDS; i++) {
      if (i >= captured.length) {
        out.op(Opcodes.ACONST_NULL);
      } else if (i == Closure.FIELDS - 1 && captured.length > Closure.FIELDS) {
        pushArray(captured, i);
      } else {
        push(captured[i], Rep.OBJECT);
      }
    }
    out.callStatic(
        Intrinsics.class,
        "closure",
        Closure.class,
        Bytecode.objectsAfter(Closure.FIELDS, Prototype.class));
  }

  /** Checks the callee of an inlined call, and returns the operation. */
  private Operation inlined(Call call, int pc) {
    Strategy.Inline inline = (Strategy.Inline) Objects.requireNonNull(plan.strategy(pc));
    checkCallee(call, inline.guard());
    return inline.operation();
  }

  void checkCallee(Call call, @Nullable Object guard) {
    if (guard != null) {
      push(call.callee(), Rep.OBJECT);
      out.push(guard, Object.class);
      out.callStatic(Intrinsics.class, "expect", void.class, Object.class, Object.class);
      guess();
    }
  }

  /** Jumps to {@code target} if a test takes {@code operand} for {@code when}. */
  void branch(Operand operand, boolean when, Label target) {
    int source = plan.deferral.sourceOf(operand);
    if (source >= 0
        && plan.code[source] instanceof Call call
        && plan.strategy(source) instanceof Strategy.Inline inline
        && inline.operation() instanceof Condition) {
      ((Condition) inlined(call, source)).branch(this, call.arguments(), when, target);
      return;
    }
    Rep rep = pushAsItIs(operand);
    if (rep != Rep.BOOLEAN) {
      out.box(rep);
      out.callStatic(Special.class, "isTrue", boolean.class, Object.class);
    }
    out.jump(when ? Opcodes.IFNE : Opcodes.IFEQ, target);
  }
}
