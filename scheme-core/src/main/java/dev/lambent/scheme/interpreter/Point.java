package dev.lambent.scheme.interpreter;

import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.runtime.Place;
import dev.lambent.scheme.runtime.Site;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A position at which a procedure can leave the Java stack or change tier. Its frames hold the live
 * slots: up to three in the fields, and more in an array in the first field.
 */
public final class Point extends Site {
  /** How many turns of a loop count as much as one call. */
  private static final int TURNS_PER_CALL = 4;

  public final Routine routine;

  /** The instruction to go on with. */
  public final int pc;

  /** The slot that receives the awaited value, or {@code Instruction.NONE}. */
  public final int target;

  /** The slots that a frame holds, in order. */
  public final int[] saved;

  private final @Nullable Place place;
  @Nullable Site compiled;
  private int visits;

  /**
   * Creates the point at {@code pc}; {@code previous} is the call or tick that can unwind there.
   */
  Point(Routine routine, int pc, @Nullable Instruction previous) {
    this.routine = routine;
    this.pc = pc;
    target = previous == null ? Instruction.NONE : previous.target();
    BitSet live = routine.liveness().before(pc);
    if (target != Instruction.NONE) {
      live.clear(target);
    }
    saved = new int[live.cardinality()];
    for (int i = 0, slot = -1; i < saved.length; i++) {
      slot = live.nextSetBit(slot + 1);
      saved[i] = slot;
    }
    place =
        previous instanceof Instruction.Call call
            ? call.place()
            : previous instanceof Instruction.Tick tick ? tick.place() : null;
  }

  @Override
  public @Nullable Place place() {
    return routine.isStandard() ? null : place;
  }

  @Override
  public @Nullable Object resume(Frame frame, Object value, Fiber fiber, int depth) {
    Site code = compiled;
    if (code == null) {
      code = visit(fiber);
    }
    return code != null
        ? code.resume(frame, value, fiber, depth)
        : interpret(frame, value, fiber, depth);
  }

  /** Counts a resumption, and returns the compiled code from here if there is any. */
  private @Nullable Site visit(Fiber fiber) {
    return visits >= 0 && ++visits > fiber.context.compileThreshold ? promote() : compiled;
  }

  /**
   * The same for a loop, in its activation's turn number {@code turns}. Only one long activation is
   * worth code of its own. Many short ones make the whole procedure hot.
   */
  @Nullable Site turn(Fiber fiber, int turns) {
    if (turns % TURNS_PER_CALL == 0) {
      routine.warm();
    }
    return visits >= 0 && turns / TURNS_PER_CALL >= fiber.context.compileThreshold
        ? promote()
        : compiled;
  }

  private @Nullable Site promote() {
    visits = -1;
    routine.promote(this);
    return compiled;
  }

  void reset() {
    compiled = null;
    visits = 0;
  }

  @Nullable Object interpret(Frame frame, Object value, Fiber fiber, int depth) {
    return new Execution(routine, fiber).resume(this, frame, value, depth);
  }

  /** Returns a frame of the interpreter's slots. */
  Frame capture(Object[] slots) {
    int count = saved.length;
    if (count <= Frame.FIELDS) {
      return new Frame(
          this,
          count > 0 ? slots[saved[0]] : null,
          count > 1 ? slots[saved[1]] : null,
          count > 2 ? slots[saved[2]] : null);
    }
    Object[] values = new Object[count];
    for (int i = 0; i < count; i++) {
      values[i] = slots[saved[i]];
    }
    return new Frame(this, values, null, null);
  }

  /** Returns the value of {@code saved[index]} in one of this point's frames. */
  Object value(Frame frame, int index) {
    return Objects.requireNonNull(
        saved.length > Frame.FIELDS
            ? frame.first(Object[].class)[index]
            : index == 0 ? frame.v0 : index == 1 ? frame.v1 : frame.v2);
  }
}
