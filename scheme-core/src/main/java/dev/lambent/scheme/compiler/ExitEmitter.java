package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Handover;
import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes the ways out of a body other than returning, all at its end: unwinding, a failed guess, an
 * exception of a call, and going on in code that the method does not hold.
 */
final class ExitEmitter {
  private final Plan plan;
  private final Bytecode out;
  private final Locals locals;
  private final Map<Point, Stub> stubs = new LinkedHashMap<>();
  private final Map<Integer, Label> transfers = new LinkedHashMap<>();
  private @Nullable Label failure;

  /** The ways into the code that saves the slots of one point. */
  private static final class Stub {
    @Nullable Label unwinding;
    @Nullable Label handler;
  }

  ExitEmitter(Plan plan, Bytecode out, Locals locals) {
    this.plan = plan;
    this.out = out;
    this.locals = locals;
  }

  private Stub stub(Point point) {
    Stub stub = stubs.get(point);
    if (stub == null) {
      stub = new Stub();
      stubs.put(point, stub);
    }
    return stub;
  }

  /**
   * Returns where to go when the tick at {@code pc} says so, or the call there has stored no
   * result.
   */
  Label unwinding(int pc) {
    Stub stub = stub(plan.routine.after(plan.origin(pc)));
    if (stub.unwinding == null) {
      stub.unwinding = new Label();
    }
    return stub.unwinding;
  }

  /** Returns the handler for failed guesses of the instruction at {@code pc}. */
  Label handler(int pc) {
    Stub stub = stub(plan.regions.restartOf(pc));
    if (stub.handler == null) {
      stub.handler = new Label();
    }
    return stub.handler;
  }

  /** Returns the handler for exceptions of calls, which reads {@link Locals#pc}. */
  Label failure() {
    if (failure == null) {
      failure = new Label();
    }
    return failure;
  }

  /** Returns where to go in order to reach an instruction that is not in this method. */
  Label transfer(int pc) {
    Label label = transfers.get(pc);
    if (label == null) {
      label = new Label();
      transfers.put(pc, label);
    }
    return label;
  }

  /** Returns the object on the stack, which may be null, from the method. */
  void returnObject() {
    Rep result = plan.reps.result;
    if (result != Rep.OBJECT) {
      locals.loadFiber();
      out.callStatic(
          Results.class,
          result == Rep.LONG ? "toLong" : "toDouble",
          result.type,
          Object.class,
          Fiber.class);
    }
    out.op(result.opcode(Opcodes.IRETURN));
  }

  void emit() {
    Label leave = new Label();
    int left = stubs.size();
    for (Map.Entry<Point, Stub> entry : stubs.entrySet()) {
      pushValue(entry.getKey(), entry.getValue());
      pushFrame(entry.getKey());
      if (--left > 0) {
        out.jump(Opcodes.GOTO, leave);
      } else {
        out.place(leave);
        leave();
      }
    }
    for (Map.Entry<Integer, Label> entry : transfers.entrySet()) {
      out.place(entry.getValue());
      pushFrame(plan.routine.before(plan.origin(entry.getKey())));
      handOver("transfer", Point.class, Object.class, Object.class, Object.class);
    }
    if (failure != null) {
      out.place(failure);
      out.push(plan.routine, Routine.class);
      out.op(Opcodes.SWAP);
      out.loadInt(locals.pc);
      locals.loadFiber();
      out.callVirtual(
          Routine.class, "failed", Object.class, RuntimeException.class, int.class, Fiber.class);
      returnObject();
    }
  }

  /** Gives the value and the parts of a frame that are on the stack to the interpreter. */
  private void leave() {
    if (plan.body.spliced) {
      out.loadInt(locals.splicedSteps);
    } else {
      out.pushInt(0);
    }
    handOver(
        "leave", Object.class, Point.class, Object.class, Object.class, Object.class, int.class);
  }

  /** Writes the handler for a frame that holds a value which is not of the kind guessed. */
  void refuseFrame() {
    out.op(Opcodes.POP);
    out.load(Rep.OBJECT, Locals.VALUE);
    out.load(Rep.OBJECT, Locals.FRAME);
    handOver("redo", Object.class, Frame.class);
  }

  /** Returns what a method of {@code Handover} gives. It also takes the fiber and the depth. */
  private void handOver(String method, Class<?>... onStack) {
    Class<?>[] types = Arrays.copyOf(onStack, onStack.length + 2);
    types[onStack.length] = Fiber.class;
    types[onStack.length + 1] = int.class;
    locals.loadFiberAndDepth();
    out.callStatic(Handover.class, method, Object.class, types);
    returnObject();
  }

  /** Pushes null for unwinding, and otherwise the awaited value; the exception if there is none. */
  private void pushValue(Point point, Stub stub) {
    if (point.target == Instruction.NONE) {
      Label both = new Label();
      if (stub.unwinding != null) {
        out.place(stub.unwinding);
        out.op(Opcodes.ACONST_NULL);
        if (stub.handler != null) {
          out.jump(Opcodes.GOTO, both);
        }
      }
      if (stub.handler != null) {
        out.place(stub.handler);
        // C1 refuses a method in which a jump leads to the first instruction of a handler.
        out.op(Opcodes.NOP);
        out.place(both);
      }
      return;
    }
    if (stub.handler != null) {
      out.place(stub.handler);
      out.op(Opcodes.POP);
    }
    if (stub.unwinding != null) {
      out.place(stub.unwinding);
    }
    locals.load(point.target);
    Rep rep = plan.reps.of(point.target);
    if (rep != Rep.OBJECT) {
      locals.loadFiber();
      out.callStatic(Results.class, "box", Object.class, rep.type, Fiber.class);
    }
  }

  /** Pushes the point, and what the three fields of its frame are to hold. */
  private void pushFrame(Point point) {
    out.push(point, Point.class);
    int count = point.saved.length;
    if (count <= Frame.FIELDS) {
      pushSaved(point, 0, Frame.FIELDS);
      return;
    }
    out.newArray(count);
    for (int first = 0; first < count; first += Handover.FILLED_AT_ONCE) {
      out.pushInt(first);
      pushSaved(point, first, Handover.FILLED_AT_ONCE);
      out.callStatic(
          Handover.class,
          "fill",
          Object[].class,
          Bytecode.objectsAfter(Handover.FILLED_AT_ONCE, Object[].class, int.class));
    }
    pushSaved(point, count, Frame.FIELDS - 1);
  }

  /** Pushes {@code count} saved values from {@code first} on, with null for those past the end. */
  private void pushSaved(Point point, int first, int count) {
    for (int i = first; i < first + count; i++) {
      if (i < point.saved.length) {
        locals.loadBoxed(point.saved[i]);
      } else {
        out.op(Opcodes.ACONST_NULL);
      }
    }
  }
}
