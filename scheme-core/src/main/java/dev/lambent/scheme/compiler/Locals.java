package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Operand;
import java.util.HashMap;
import java.util.Map;

/** The JVM locals of a body. Each slot gets its own, when it is first mentioned. */
final class Locals {
  static final int SELF = 0;
  static final int FIBER = 1;
  static final int DEPTH = 2;

  /** In a body that starts at a point: the frame, and the value that it awaited. */
  static final int FRAME = 3;

  static final int VALUE = 4;

  private final Bytecode out;
  private final Representations reps;
  private final Map<Integer, Integer> locals = new HashMap<>();
  private int count = DEPTH + 1;

  /** The position of the call that is being made, for the handler of its exceptions. */
  final int pc;

  /** How many steps spliced procedures have counted since the last point. */
  final int splicedSteps;

  Locals(Plan plan, Bytecode out) {
    this.out = out;
    reps = plan.reps;
    locals.put(Operand.SELF.index(), SELF);
    if (plan.start == null) {
      for (int slot = 1; slot <= plan.routine.lambda.prototype().parameterCount(); slot++) {
        localOf(slot);
      }
    } else {
      count = VALUE + 1;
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
    out.load(Rep.OBJECT, FIBER);
  }

  void loadFiberAndDepth() {
    loadFiber();
    out.loadInt(DEPTH);
  }
}
