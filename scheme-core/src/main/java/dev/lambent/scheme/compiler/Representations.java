package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Profile;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Instruction.Call;
import dev.lambent.scheme.ir.Operand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides which slots hold unboxed values. The result of an inlined operation does. A variable of a
 * loop, or a parameter of a procedure that calls itself, does if it is given such a result and has
 * held nothing else. So does the result of a recursive procedure that has only returned one kind.
 */
final class Representations {
  /** How the method returns: see {@link Results}. */
  final Rep result;

  private final Plan plan;
  private final Profile profile;
  private final Rep[] slots;

  /** For each slot that is given values by jumps, moves or self calls, all those values. */
  private final Map<Integer, List<Operand>> sources = new LinkedHashMap<>();

  /** The slots that hold what Java returned, in a box that HotSpot removes if it is not kept. */
  private final BitSet freshlyBoxed = new BitSet();

  Representations(Plan plan) {
    this.plan = plan;
    profile = plan.routine.profile;
    slots = new Rep[plan.body.slotKinds.size()];
    Arrays.fill(slots, Rep.OBJECT);
    result = chooseResult();
    for (int pc = plan.next(-1); pc >= 0; pc = plan.next(pc)) {
      collect(pc);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Map.Entry<Integer, List<Operand>> flow : sources.entrySet()) {
        int slot = flow.getKey();
        if (slots[slot] == Rep.OBJECT) {
          slots[slot] = join(slot, flow.getValue());
          changed |= slots[slot] != Rep.OBJECT;
        }
      }
    }
  }

  Rep of(int slot) {
    return slots[slot];
  }

  /** Returns how the call at {@code pc} leaves its result. */
  Rep resultOf(int pc) {
    Strategy strategy = plan.strategy(pc);
    if (strategy instanceof Strategy.Inline inline) {
      return inline.operation().result();
    } else if (strategy instanceof Strategy.Entry entry) {
      return Rep.of(entry.method().getReturnType());
    }
    return plan.isSelfCall(pc) ? result : Rep.OBJECT;
  }

  private Rep chooseResult() {
    int kinds = profile.resultKinds();
    boolean recursive = false;
    for (int pc = plan.next(-1); pc >= 0; pc = plan.next(pc)) {
      if (plan.code[pc] instanceof Call call && !call.isTail() && plan.isSelfCall(pc)) {
        recursive = true;
        kinds |= profile.resultKinds(plan.origin(pc));
      }
    }
    return recursive ? Rep.covering(kinds) : Rep.OBJECT;
  }

  private void collect(int pc) {
    Instruction instruction = plan.code[pc];
    if (instruction instanceof Call call) {
      if (!call.isTail()) {
        slots[call.target()] = resultOf(pc);
        freshlyBoxed.set(call.target(), plan.strategy(pc) instanceof Strategy.Linked);
      }
      for (int i = 0; plan.isSelfCall(pc) && i < plan.routine.lambda.prototype().required; i++) {
        flow(call.arguments()[i], i + 1);
      }
    } else if (instruction instanceof Instruction.Jump jump) {
      for (int i = 0; i < jump.slots().length; i++) {
        flow(jump.values()[i], jump.slots()[i]);
      }
    } else if (instruction instanceof Instruction.Move move) {
      flow(move.value(), move.target());
    }
  }

  private void flow(Operand value, int slot) {
    List<Operand> values = sources.get(slot);
    if (values == null) {
      values = new ArrayList<>();
      sources.put(slot, values);
    }
    values.add(plan.resolve(value));
  }

  private Rep join(int slot, List<Operand> values) {
    int kinds = plan.body.slotKinds.get(slot);
    boolean unboxed = false;
    boolean unknown = false;
    for (Operand value : values) {
      if (value instanceof Operand.Constant constant) {
        kinds |= Profile.kind(constant.value());
      } else if (value instanceof Operand.Slot from && slots[from.index()] != Rep.OBJECT) {
        kinds |= slots[from.index()].kind;
        unboxed = true;
      } else {
        unknown = true;
        unboxed |=
            value instanceof Operand.Slot from
                && freshlyBoxed.get(from.index())
                && plan.body.slotKinds.get(slot) != 0;
      }
    }
    boolean reckless = unknown && plan.body.slotKinds.get(slot) == 0 && plan.routine.isErratic();
    return unboxed && !reckless ? Rep.covering(kinds) : Rep.OBJECT;
  }
}
