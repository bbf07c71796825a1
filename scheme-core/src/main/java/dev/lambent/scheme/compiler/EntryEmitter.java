package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Prototype;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the ways into a compiled procedure that its body is not itself. */
final class EntryEmitter {
  /** The local of the first argument in an override. */
  private static final int ARGUMENTS = 4;

  private final Plan plan;
  private final ClassEmitter owner;
  private final Prototype prototype;
  private final Signature entry;

  EntryEmitter(Plan plan, ClassEmitter owner) {
    this.plan = plan;
    this.owner = owner;
    prototype = plan.routine.lambda.prototype();
    entry = Signature.ofEntry(prototype);
  }

  void emit() {
    if (!plan.signature.name().equals(entry.name())) {
      entry();
    }
    if (entry.isStatic()) {
      enter();
      for (int count = 0; count <= Code.MAX_SPREAD; count++) {
        if (prototype.accepts(count)) {
          call(count);
        }
      }
    }
  }

  private void enter() {
    String descriptor =
        Bytecode.descriptor(Object.class, Closure.class, Fiber.class, int.class, Object[].class);
    Bytecode out = owner.method(new Signature("enter", descriptor, false));
    loadState(out, 1);
    for (int i = 0; i < prototype.parameterCount(); i++) {
      out.load(Rep.OBJECT, ARGUMENTS);
      out.pushInt(i);
      out.op(Opcodes.AALOAD);
    }
    finish(out);
  }

  private void call(int count) {
    Bytecode out = owner.method(Signature.ofCall(count));
    loadState(out, 1);
    for (int i = 0; i < count; i++) {
      out.load(Rep.OBJECT, ARGUMENTS + i);
    }
    ValueEmitter.list(out, count - prototype.required);
    finish(out);
  }

  private void finish(Bytecode out) {
    out.callOwn(entry);
    out.op(Opcodes.ARETURN);
    out.end();
  }

  /** Writes the entry of a body that is apart, and may take or return unboxed numbers. */
  private void entry() {
    Bytecode out = owner.method(entry);
    int first = entry.firstLocal();
    int count = prototype.parameterCount();
    Label refuse = new Label();
    boolean checks = false;
    for (int i = 0; i < count; i++) {
      if (plan.reps.of(i + 1) != Rep.OBJECT) {
        out.load(Rep.OBJECT, first + 3 + i);
        out.type(Opcodes.INSTANCEOF, plan.reps.of(i + 1).boxed);
        out.jump(Opcodes.IFEQ, refuse);
        checks = true;
      }
    }
    loadState(out, first);
    for (int i = 0; i < count; i++) {
      out.load(Rep.OBJECT, first + 3 + i);
      out.unbox(plan.reps.of(i + 1));
    }
    out.callOwn(plan.signature);
    if (plan.reps.result != Rep.OBJECT) {
      out.load(Rep.OBJECT, first + 1);
      out.callStatic(Results.class, "box", Object.class, plan.reps.result.type, Fiber.class);
    }
    out.op(Opcodes.ARETURN);
    if (checks) {
      out.place(refuse);
      takeOver(out, first, count);
    }
    out.end();
  }

  private void takeOver(Bytecode out, int first, int count) {
    out.push(plan.routine, Routine.class);
    loadState(out, first);
    out.newArray(count);
    for (int i = 0; i < count; i++) {
      out.op(Opcodes.DUP);
      out.pushInt(i);
      out.load(Rep.OBJECT, first + 3 + i);
      out.op(Opcodes.AASTORE);
    }
    out.callVirtual(
        Routine.class,
        "takeOver",
        Object.class,
        Closure.class,
        Fiber.class,
        int.class,
        Object[].class);
    out.op(Opcodes.ARETURN);
  }

  /** Pushes the closure, the fiber and the depth, which are in three locals from {@code first}. */
  private static void loadState(Bytecode out, int first) {
    out.load(Rep.OBJECT, first);
    out.type(Opcodes.CHECKCAST, Closure.class);
    out.load(Rep.OBJECT, first + 1);
    out.loadInt(first + 2);
  }
}
