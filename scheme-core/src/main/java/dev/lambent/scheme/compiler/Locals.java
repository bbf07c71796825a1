package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Operand;
import java.util.HashMap;
import java.util.Map;

/** The JVM locals of a body. Each slot gets its own, when it is first mentioned. */
final class Locals {
  /** In a body that starts at a point: the frame, and the value that it awaited. */
  static final int FRAME = 1;

  static final int VALUE = 2;

  private final Bytecode out;
  private final Representations reps;
  private final Map<Integer, Integer> locals = new HashMap<>();
  private final int fiber;
  private int count;

  final int depth;

  /** The position of the call that is being made, for the handler of its exceptions. */
  final int pc;

  /** How many steps spliced procedures have counted since the last point. */
  final int splicedSteps;

  Locals(Plan plan, Bytecode out) {
    this.out = out;
    reps = plan.reps;
    if (plan.start == null) {
      count = plan.signature.firstLocal();
      localOf(Operand.SELF.index());
    } else {
      count = VALUE + 1;
    }
    fiber = count++;
    depth = count++;
    int parameters = plan.start == null ? plan.routine.lambda.prototype().parameterCount() : 0;
    for (int slot = 1; slot <= parameters; slot++) {
      localOf(slot);
    }
    pc = count++;
    splicedSteps = plan.body.spliced ? count++ : -1;
  }

  private int localOf(int slot) {
    Integer local = locals.get(slot);
    if (local == null) {
      local = count;
      locals.put(slot, local);
      count += reps.of(slot).size();
    }
    return local;
  }

  void load(int slot) {
    out.load(reps.of(slot), localOf(slot));
  }

  void loadBoxed(int slot) {
    load(slot);
    out.box(reps.of(slot));
  }

  void store(int slot) {
    out.store(reps.of(slot), localOf(slot));
  }

  void loadFiber() {
    out.load(Rep.OBJECT, fiber);
  }

  void loadFiberAndDepth() {
    loadFiber();
    out.loadInt(depth);
  }
}
