package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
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
  /** The most values for which a {@code Point} has a method that makes the frame. */
  private static final int MAX_SPREAD = 6;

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
      locals.loadFiberAndDepth();
      out.callStatic(Point.class, "transfer", Object.class, Frame.class, Fiber.class, int.class);
      returnObject();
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

  /** Gives the value and the frame that are on the stack to the interpreter. */
  void leave() {
    locals.loadFiberAndDepth();
    if (plan.body.spliced) {
      out.loadInt(locals.splicedSteps);
      out.callStatic(
          Point.class,
          "leave",
          Object.class,
          Object.class,
          Frame.class,
          Fiber.class,
          int.class,
          int.class);
    } else {
      out.callStatic(
          Point.class, "leave", Object.class, Object.class, Frame.class, Fiber.class, int.class);
    }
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

  private void pushFrame(Point point) {
    out.push(point, Point.class);
    int count = point.saved.length;
    boolean spread = count <= MAX_SPREAD;
    if (!spread) {
      out.newArray(count);
    }
    for (int i = 0; i < count; i++) {
      if (spread) {
        locals.loadBoxed(point.saved[i]);
      } else {
        out.op(Opcodes.DUP);
        out.pushInt(i);
        locals.loadBoxed(point.saved[i]);
        out.op(Opcodes.AASTORE);
      }
    }
    out.callVirtual(
        Point.class,
        "frame",
        Frame.class,
        spread ? Bytecode.objectsAfter(count) : new Class<?>[] {Object.class});
  }
}
