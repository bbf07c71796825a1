package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.runtime.Prototype;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the ways into a compiled body: the overrides of {@code Code}, or that of {@code Site}. */
final class EntryEmitter {
  private final Plan plan;
  private final ClassEmitter owner;
  private final Prototype prototype;
  private final String direct;

  EntryEmitter(Plan plan, ClassEmitter owner) {
    this.plan = plan;
    this.owner = owner;
    prototype = plan.routine.lambda.prototype();
    direct =
        plan.start == null
            ? Bytecode.descriptor(Object.class, CompiledCode.parameters(plan.routine))
            : "";
  }

  void emit() {
    if (plan.start != null) {
      resume();
      return;
    }
    if (!BodyEmitter.name(plan).equals(CompiledCode.DIRECT)) {
      unboxingEntry();
    }
    enter();
    for (int count = 0; count <= Code.MAX_SPREAD; count++) {
      if (prototype.accepts(count)) {
        call(count);
      }
    }
  }

  private void resume() {
    Bytecode out =
        owner.method(
            Opcodes.ACC_PUBLIC,
            "resume",
            Bytecode.descriptor(Object.class, Frame.class, Object.class, Fiber.class, int.class));
    out.op(Opcodes.ACONST_NULL);
    out.load(Rep.OBJECT, 3);
    out.loadInt(4);
    out.load(Rep.OBJECT, 1);
    out.load(Rep.OBJECT, 2);
    finish(out, BodyEmitter.name(plan), BodyEmitter.descriptor(plan));
  }

  private void enter() {
    Bytecode out =
        owner.method(
            Opcodes.ACC_PUBLIC,
            "enter",
            Bytecode.descriptor(
                Object.class, Closure.class, Fiber.class, int.class, Object[].class));
    loadState(out, 1);
    for (int i = 0; i < prototype.parameterCount(); i++) {
      out.load(Rep.OBJECT, 4);
      out.pushInt(i);
      out.op(Opcodes.AALOAD);
    }
    finish(out, CompiledCode.DIRECT, direct);
  }

  private void call(int count) {
    Bytecode out =
        owner.method(
            Opcodes.ACC_PUBLIC,
            "call" + count,
            Bytecode.descriptor(
                Object.class, Bytecode.objectsAfter(count, Object.class, Fiber.class, int.class)));
    loadState(out, 1);
    for (int i = 0; i < count; i++) {
      out.load(Rep.OBJECT, 4 + i);
    }
    if (prototype.rest) {
      ValueEmitter.list(out, count - prototype.required);
    }
    finish(out, CompiledCode.DIRECT, direct);
  }

  /** Writes the direct entry of a body that takes or returns unboxed numbers. */
  private void unboxingEntry() {
    Bytecode out = owner.method(Opcodes.ACC_STATIC, CompiledCode.DIRECT, direct);
    int count = prototype.parameterCount();
    Label refuse = new Label();
    boolean checks = false;
    for (int i = 0; i < count; i++) {
      if (plan.reps.of(i + 1) != Rep.OBJECT) {
        out.load(Rep.OBJECT, 3 + i);
        out.type(Opcodes.INSTANCEOF, plan.reps.of(i + 1).boxed);
        out.jump(Opcodes.IFEQ, refuse);
        checks = true;
      }
    }
    loadState(out, 0);
    for (int i = 0; i < count; i++) {
      out.load(Rep.OBJECT, 3 + i);
      out.unbox(plan.reps.of(i + 1));
    }
    out.callOwn(BodyEmitter.name(plan), BodyEmitter.descriptor(plan));
    if (plan.reps.result != Rep.OBJECT) {
      out.load(Rep.OBJECT, 1);
      out.callStatic(Results.class, "box", Object.class, plan.reps.result.type, Fiber.class);
    }
    out.op(Opcodes.ARETURN);
    if (checks) {
      out.place(refuse);
      out.push(plan.routine, Routine.class);
      loadState(out, 0);
      out.newArray(count);
      for (int i = 0; i < count; i++) {
        out.op(Opcodes.DUP);
        out.pushInt(i);
        out.load(Rep.OBJECT, 3 + i);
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
    out.end();
  }

  /** Pushes the closure, the fiber and the depth, which are in three locals from {@code first}. */
  private static void loadState(Bytecode out, int first) {
    out.load(Rep.OBJECT, first);
    out.type(Opcodes.CHECKCAST, Closure.class);
    out.load(Rep.OBJECT, first + 1);
    out.loadInt(first + 2);
  }

  private static void finish(Bytecode out, String method, String descriptor) {
    out.callOwn(method, descriptor);
    out.op(Opcodes.ARETURN);
    out.end();
  }
}
