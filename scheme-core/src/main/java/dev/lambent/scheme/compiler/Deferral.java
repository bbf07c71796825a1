package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Lambda;
import dev.lambent.scheme.ir.Operand;
import java.util.HashMap;
import java.util.Map;

/**
 * Finds the results that need no JVM local: those that are pure and used once, with only pure
 * instructions in between. They are computed where they are used, on the operand stack.
 */
final class Deferral {
  /** Bounds the recursion of the emitters. */
  private static final int MAX_HEIGHT = 24;

  private final int[] uses;

  /** For each deferred slot, the position of its instruction. */
  private final Map<Integer, Integer> deferred = new HashMap<>();

  Deferral(Plan plan) {
    uses = new int[plan.body.slotKinds.size()];
    for (int pc = plan.next(-1); pc >= 0; pc = plan.next(pc)) {
      countUses(plan.code[pc], uses);
    }
    // The interpreter may need what this method leaves out, or a spliced procedure ignores.
    int[] original = new int[uses.length];
    for (Instruction instruction : plan.routine.lambda.code()) {
      countUses(instruction, original);
    }
    for (int slot = 0; slot < uses.length; slot++) {
      uses[slot] += Math.max(0, original[slot] - uses[slot]) * 2;
    }
    Map<Integer, Integer> candidates = new HashMap<>();
    int[] heights = new int[plan.code.length];
    for (int pc = plan.next(-1); pc >= 0; pc = plan.next(pc)) {
      if (plan.regions.startsAt(pc) || !plan.extent.get(pc - 1) || !plan.isPure(pc - 1)) {
        candidates.clear();
      }
      Instruction instruction = plan.code[pc];
      for (Operand operand : instruction.operands()) {
        Integer source = operand instanceof Operand.Slot slot ? candidates.get(slot.index()) : null;
        if (source != null) {
          deferred.put(plan.code[source].target(), source);
          heights[pc] = Math.max(heights[pc], heights[source] + 1);
        }
      }
      int target = instruction.target();
      if (target != Instruction.NONE && uses[target] == 1 && heights[pc] < MAX_HEIGHT) {
        candidates.put(target, pc);
      }
    }
  }

  private static void countUses(Instruction instruction, int[] counts) {
    for (Operand operand : instruction.operands()) {
      int slot = Lambda.slotOf(operand);
      if (slot != Instruction.NONE) {
        counts[slot]++;
      }
    }
  }

  boolean isUsed(int slot) {
    return uses[slot] > 0;
  }

  /** Returns the position of the instruction that computes a deferred operand, or -1. */
  int sourceOf(Operand operand) {
    return operand instanceof Operand.Slot slot ? deferred.getOrDefault(slot.index(), -1) : -1;
  }

  boolean isDeferred(int slot) {
    return deferred.containsKey(slot);
  }
}
