package dev.lambent.scheme.ir;

import dev.lambent.scheme.ir.Instruction.Jump;
import dev.lambent.scheme.ir.Instruction.Move;
import dev.lambent.scheme.runtime.Prototype;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the instructions, slots and captured variables of one procedure. */
final class Assembler {
  private static final int[] NO_SLOTS = {};
  private static final Operand[] NO_VALUES = {};

  /** How many enclosing procedures lend their names to spelling suggestions. */
  private static final int NAME_LEVELS = 8;

  final Scope scope;

  /** The variables that its closures copy, in order. */
  final List<Local> captured = new ArrayList<>();

  private final Map<Local, Operand> capturedAt = new HashMap<>();
  private final List<Instruction> code = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<List<String>> outerNames = new ArrayList<>();
  private int slots = 1;

  Assembler(Scope scope, @Nullable Assembler outer) {
    this.scope = scope;
    if (outer != null) {
      outerNames.add(outer.names);
      outerNames.addAll(
          outer.outerNames.subList(0, Math.min(NAME_LEVELS, outer.outerNames.size())));
    }
  }

  int newSlot() {
    return slots++;
  }

  void emit(Instruction instruction) {
    code.add(instruction);
  }

  /** Emits an instruction that has a result, and returns where that is. */
  Operand result(Instruction instruction) {
    code.add(instruction);
    return new Operand.Slot(instruction.target());
  }

  /** Returns an operand that keeps the present value of {@code operand}, whatever runs next. */
  Operand hold(Operand operand) {
    return operand instanceof Operand.Global ? result(new Move(newSlot(), operand)) : operand;
  }

  void place(Label label) {
    label.place(code.size());
  }

  void jump(Label to) {
    emit(new Jump(to, NO_SLOTS, NO_VALUES));
  }

  /** Jumps with arguments, first copying those that an earlier one would overwrite. */
  void jump(Label to, int[] parameters, Operand[] arguments) {
    for (int i = 1; i < arguments.length; i++) {
      if (arguments[i] instanceof Operand.Slot slot
          && slot.index() >= parameters[0]
          && slot.index() < parameters[i]) {
        arguments[i] = result(new Move(newSlot(), slot));
      }
    }
    emit(new Jump(to, parameters, arguments));
  }

  /** Says that {@code operand} holds the variable, or its box. */
  void bind(Local local, Operand operand) {
    local.holder = this;
    local.operand = operand;
    names.add(local.name);
  }

  /** Returns where this procedure finds a variable or its box, capturing it if need be. */
  Operand locate(Local local) {
    Operand operand = local.operand;
    if (operand != null && (local.holder == this || operand instanceof Operand.Constant)) {
      return operand;
    } else if (local.knownFunction() == scope) {
      return Operand.SELF;
    }
    Operand copy = capturedAt.get(local);
    if (copy == null) {
      copy = new Operand.Captured(captured.size());
      capturedAt.put(local, copy);
      captured.add(local);
    }
    return copy;
  }

  Lambda finish(Prototype prototype) {
    return new Lambda(
        prototype, code.toArray(new Instruction[0]), slots, captured.size(), names, outerNames);
  }
}
