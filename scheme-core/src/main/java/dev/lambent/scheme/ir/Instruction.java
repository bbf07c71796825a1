package dev.lambent.scheme.ir;

import dev.lambent.scheme.runtime.Place;
import dev.lambent.scheme.runtime.Prototype;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Lambda}. A slot is written by one instruction, or by the jumps to one label.
 * Only {@code Jump} and {@code Branch} lead to a label, and a backward jump always meets a {@code
 * Tick}.
 */
@SuppressWarnings("ArrayRecordComponent") // The interpreter reads them in its inner loop.
public sealed interface Instruction {
  /** The target of an instruction that writes no slot. */
  int NONE = -1;

  /** Returns the slot that receives the result, or {@link #NONE}. */
  default int target() {
    return NONE;
  }

  /** Returns the positions that can follow, if this is at {@code pc}. */
  default int[] successors(int pc) {
    if (this instanceof Branch branch) {
      return new int[] {branch.then.pc(), branch.otherwise.pc()};
    } else if (this instanceof Jump jump) {
      return new int[] {jump.to.pc()};
    }
    boolean leaves = this instanceof Return || (this instanceof Call call && call.isTail());
    return leaves ? new int[0] : new int[] {pc + 1};
  }

  /** Returns everything that it reads. */
  List<Operand> operands();

  /** Counts a step, at the entry of a procedure (position 0) or the head of a loop. May unwind. */
  record Tick(Place place) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of();
    }
  }

  record Move(int target, Operand value) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(value);
    }
  }

  /**
   * Calls a procedure; with no target, as a tail call. May unwind.
   *
   * @param known the lambda that {@code callee} is sure to be a closure of
   */
  record Call(
      int target, Operand callee, Operand[] arguments, @Nullable Prototype known, Place place)
      implements Instruction {
    public boolean isTail() {
      return target == NONE;
    }

    @Override
    public List<Operand> operands() {
      List<Operand> all = new ArrayList<>(Arrays.asList(arguments));
      all.add(callee);
      return all;
    }
  }

  record Return(Operand value) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(value);
    }
  }

  record Branch(Operand test, Label then, Label otherwise) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(test);
    }
  }

  /**
   * Writes values to slots and jumps. No value reads a slot that comes before it in {@code slots}.
   */
  record Jump(Label to, int[] slots, Operand[] values) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(values);
    }
  }

  /** Makes the box of an assigned variable; with no value, one that is still to be initialised. */
  record NewBox(int target, @Nullable Operand value) implements Instruction {
    @Override
    public List<Operand> operands() {
      return value == null ? List.of() : List.of(value);
    }
  }

  /** Reads a box, which fails if it is not initialised. */
  record Unbox(int target, Operand box, String name, Place place) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(box);
    }
  }

  record SetBox(Operand box, Operand value) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(box, value);
    }
  }

  record NewClosure(int target, Prototype prototype, Operand[] captured) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(captured);
    }
  }

  /**
   * Sets variable {@code index} of {@code count} in a new closure, to tie procedures that call each
   * other.
   */
  record Capture(Operand closure, int index, int count, Operand value) implements Instruction {
    @Override
    public List<Operand> operands() {
      return List.of(closure, value);
    }
  }
}
