package dev.lambent.scheme.ir;

import dev.lambent.scheme.runtime.Prototype;
import java.util.List;

/**
 * The code of one procedure, with the loops and small local procedures that were merged into it.
 *
 * @param names the local variables that it binds, for spelling suggestions
 * @param outerNames the same for the procedures around it
 */
@SuppressWarnings("ArrayRecordComponent") // The interpreter reads the code in its inner loop.
public record Lambda(
    Prototype prototype,
    Instruction[] code,
    int slotCount,
    int captureCount,
    List<String> names,
    List<List<String>> outerNames) {
  /** Returns the positions that can follow the instruction at {@code pc}. */
  public int[] successors(int pc) {
    return code[pc].successors(pc);
  }

  /** Returns the slot that reading {@code operand} needs, or {@code Instruction.NONE}. */
  public static int slotOf(Operand operand) {
    if (operand instanceof Operand.Slot slot) {
      return slot.index();
    } else if (operand instanceof Operand.Global global) {
      return slotOf(global.cell());
    } else if (operand instanceof Operand.TableEntry entry) {
      return slotOf(entry.table());
    }
    return operand instanceof Operand.Captured ? Operand.SELF.index() : Instruction.NONE;
  }
}
