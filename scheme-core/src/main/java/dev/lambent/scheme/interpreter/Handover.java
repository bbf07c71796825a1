package dev.lambent.scheme.interpreter;

import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.value.Special;
import org.jspecify.annotations.Nullable;

/**
 * What compiled code calls to give up its activation at a {@link Point}. Frames are made here, and
 * not in small methods, which C1 would copy into each of the many exits that are never taken.
 */
public final class Handover {
  /** How many values {@link #fill} takes. */
  public static final int FILLED_AT_ONCE = 6;

  private Handover() {}

  /**
   * Takes the fields of a frame. With a null {@code value} the stack is unwinding. Otherwise a
   * guess failed, after {@code steps} of spliced procedures that will now be counted again.
   */
  public static @Nullable Object leave(
      @Nullable Object value,
      Point point,
      @Nullable Object v0,
      @Nullable Object v1,
      @Nullable Object v2,
      int steps,
      Fiber fiber,
      int depth) {
    Frame frame = new Frame(point, v0, v1, v2);
    if (value == null) {
      return fiber.save(frame);
    }
    fiber.count(-steps);
    return redo(value, frame, fiber, depth);
  }

  /** Has the interpreter do again what compiled code did since the frame's point. */
  public static @Nullable Object redo(Object value, Frame frame, Fiber fiber, int depth) {
    Point point = (Point) frame.site;
    point.routine.guessFailed();
    return point.interpret(frame, value, fiber, depth - Execution.WEIGHT);
  }

  /** Goes on from a point, for compiled code whose method ends there. */
  public static @Nullable Object transfer(
      Point point,
      @Nullable Object v0,
      @Nullable Object v1,
      @Nullable Object v2,
      Fiber fiber,
      int depth) {
    Frame frame = new Frame(point, v0, v1, v2);
    return depth < 0
        ? fiber.save(frame)
        : point.resume(frame, Special.UNSPECIFIED, fiber, depth - 1);
  }

  /**
   * Stores as many of the values as there is room for from index {@code at}, which is one or more.
   */
  public static Object[] fill(
      Object[] values, int at, Object a, Object b, Object c, Object d, Object e, Object f) {
    int room = values.length - at;
    values[at] = a;
    if (room > 1) {
      values[at + 1] = b;
    }
    if (room > 2) {
      values[at + 2] = c;
    }
    if (room > 3) {
      values[at + 3] = d;
    }
    if (room > 4) {
      values[at + 4] = e;
    }
    if (room > 5) {
      values[at + 5] = f;
    }
    return values;
  }
}
