package dev.lambent.scheme.compiler;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes one method, in terms of Java classes where ASM wants descriptors. */
final class Bytecode {
  // Making a name is dear while the compiler is still cold. Only our classes and the JDK's get
  // here.
  private static final Map<Class<?>, String> NAMES = new ConcurrentHashMap<>();
  private static final Map<Class<?>, String> DESCRIPTORS = new ConcurrentHashMap<>();

  private final MethodVisitor out;
  private final ClassEmitter owner;

  Bytecode(MethodVisitor out, ClassEmitter owner) {
    this.out = out;
    this.owner = owner;
    out.visitCode();
  }

  static String nameOf(Class<?> type) {
    String name = NAMES.get(type);
    if (name == null) {
      name = Type.getInternalName(type);
      NAMES.put(type, name);
    }
    return name;
  }

  static String descriptorOf(Class<?> type) {
    String descriptor = DESCRIPTORS.get(type);
    if (descriptor == null) {
      descriptor = Type.getDescriptor(type);
      DESCRIPTORS.put(type, descriptor);
    }
    return descriptor;
  }

  static String descriptor(Class<?> result, Class<?>... parameters) {
    StringBuilder text = new StringBuilder("(");
    for (Class<?> parameter : parameters) {
      text.append(descriptorOf(parameter));
    }
    return text.append(')').append(descriptorOf(result)).toString();
  }

  /** Returns {@code first}, followed by {@code count} times {@code Object}. */
  static Class<?>[] objectsAfter(int count, Class<?>... first) {
    Class<?>[] types = Arrays.copyOf(first, first.length + count);
    Arrays.fill(types, first.length, types.length, Object.class);
    return types;
  }

  void op(int opcode) {
    out.visitInsn(opcode);
  }

  void load(Rep rep, int local) {
    out.visitVarInsn(rep.opcode(Opcodes.ILOAD), local);
  }

  void store(Rep rep, int local) {
    out.visitVarInsn(rep.opcode(Opcodes.ISTORE), local);
  }

  void loadInt(int local) {
    out.visitVarInsn(Opcodes.ILOAD, local);
  }

  void storeInt(int local) {
    out.visitVarInsn(Opcodes.ISTORE, local);
  }

  void increment(int local, int amount) {
    out.visitIincInsn(local, amount);
  }

  void pushInt(int value) {
    if (value >= -1 && value <= 5) {
      op(Opcodes.ICONST_0 + value);
    } else if (value == (short) value) {
      out.visitIntInsn(value == (byte) value ? Opcodes.BIPUSH : Opcodes.SIPUSH, value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void pushLong(long value) {
    if (value == 0 || value == 1) {
      op(Opcodes.LCONST_0 + (int) value);
    } else {
      out.visitLdcInsn(value);
    }
  }

  void pushDouble(double value) {
    out.visitLdcInsn(value);
  }

  /** Pushes any object, as a constant of the static type {@code type}. */
  void push(Object value, Class<?> type) {
    out.visitFieldInsn(
        Opcodes.GETSTATIC, owner.name, owner.constantField(value, type), descriptorOf(type));
  }

  void newArray(int length) {
    pushInt(length);
    type(Opcodes.ANEWARRAY, Object.class);
  }

  /** Emits {@code CHECKCAST}, {@code INSTANCEOF} or the like. */
  void type(int opcode, Class<?> type) {
    out.visitTypeInsn(opcode, nameOf(type));
  }

  void field(int opcode, Class<?> holder, String name, Class<?> type) {
    out.visitFieldInsn(opcode, nameOf(holder), name, descriptorOf(type));
  }

  void ownField(int opcode, String name, Class<?> type) {
    out.visitFieldInsn(opcode, owner.name, name, descriptorOf(type));
  }

  void callStatic(Class<?> holder, String name, Class<?> result, Class<?>... parameters) {
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC, nameOf(holder), name, descriptor(result, parameters), false);
  }

  void callVirtual(Class<?> holder, String name, Class<?> result, Class<?>... parameters) {
    out.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, nameOf(holder), name, descriptor(result, parameters), false);
  }

  void callConstructor(Class<?> holder) {
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, nameOf(holder), "<init>", "()V", false);
  }

  /** Pushes a new instance of the class that is being written. */
  void newSelf() {
    out.visitTypeInsn(Opcodes.NEW, owner.name);
    op(Opcodes.DUP);
    out.visitMethodInsn(Opcodes.INVOKESPECIAL, owner.name, "<init>", "()V", false);
  }

  /** Calls a static method of the class that is being written. */
  void callOwn(Signature method) {
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC, owner.name, method.name(), method.descriptor(), false);
  }

  void box(Rep rep) {
    if (rep != Rep.OBJECT) {
      callStatic(rep.boxed, "valueOf", rep.boxed, rep.type);
    }
  }

  /** Unboxes, with a {@code ClassCastException} if the value is of another kind. */
  void unbox(Rep rep) {
    if (rep != Rep.OBJECT) {
      type(Opcodes.CHECKCAST, rep.boxed);
      callVirtual(rep.boxed, rep.type.getName() + "Value", rep.type);
    }
  }

  void jump(int opcode, Label target) {
    out.visitJumpInsn(opcode, target);
  }

  void place(Label label) {
    out.visitLabel(label);
  }

  Label here() {
    Label label = new Label();
    out.visitLabel(label);
    return label;
  }

  /** Sends the runtime exceptions of the code from {@code start} up to here to {@code handler}. */
  void cover(Label start, Label handler) {
    out.visitTryCatchBlock(start, here(), handler, "java/lang/RuntimeException");
  }

  void end() {
    out.visitMaxs(0, 0);
    out.visitEnd();
  }
}
