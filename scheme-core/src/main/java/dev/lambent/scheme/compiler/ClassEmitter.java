package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Routine;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Builds one hidden class. Its constants are static final fields, filled from the class data, which
 * HotSpot trusts. Nothing else refers to the class, so it is unloaded with the code that it is for.
 */
final class ClassEmitter {
  private static final int LONGEST_NAME = 60;

  final String name;

  private final ClassWriter writer;
  private final Class<?> base;
  private final List<Object> constants = new ArrayList<>();
  private final List<Class<?>> types = new ArrayList<>();
  private final Map<Class<?>, IdentityHashMap<Object, String>> fields = new HashMap<>();

  ClassEmitter(Routine routine, Class<?> base) {
    this.base = base;
    name = Bytecode.nameOf(Compiler.class) + "$" + javaName(routine.lambda.prototype().name);
    writer =
        new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
          @Override
          protected String getCommonSuperClass(String first, String second) {
            return "java/lang/Object";
          }
        };
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER,
        name,
        null,
        Bytecode.nameOf(base),
        null);
  }

  /** Returns a name by which a profiler's user can still tell the procedure. */
  private static String javaName(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Math.min(name.length(), LONGEST_NAME); i++) {
      char c = name.charAt(i);
      text.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    return text.toString();
  }

  Bytecode method(Signature signature) {
    int access = signature.isStatic() ? Opcodes.ACC_STATIC : Opcodes.ACC_PUBLIC;
    return method(access, signature.name(), signature.descriptor());
  }

  private Bytecode method(int access, String methodName, String descriptor) {
    return new Bytecode(writer.visitMethod(access, methodName, descriptor, null, null), this);
  }

  /**
   * Returns the name of the field that holds a constant: a letter, and its index in the class data.
   */
  String constantField(Object value, Class<?> type) {
    IdentityHashMap<Object, String> known = fields.get(type);
    if (known == null) {
      known = new IdentityHashMap<>();
      fields.put(type, known);
    }
    String field = known.get(value);
    if (field == null) {
      field = "k" + constants.size();
      known.put(value, field);
      constants.add(value);
      types.add(type);
    }
    return field;
  }

  static Object[] constants(MethodHandles.Lookup caller) throws IllegalAccessException {
    return MethodHandles.classData(caller, "_", Object[].class);
  }

  /** Finishes the class. Its initialiser makes the one instance, which spares us reflection. */
  byte[] toBytes() {
    Bytecode constructor = method(0, "<init>", "()V");
    constructor.load(Rep.OBJECT, 0);
    constructor.callConstructor(base);
    constructor.op(Opcodes.RETURN);
    constructor.end();

    Bytecode out = method(Opcodes.ACC_STATIC, "<clinit>", "()V");
    out.callStatic(MethodHandles.class, "lookup", MethodHandles.Lookup.class);
    out.callStatic(ClassEmitter.class, "constants", Object[].class, MethodHandles.Lookup.class);
    for (int i = 0; i < constants.size(); i++) {
      Class<?> type = types.get(i);
      writer.visitField(
          Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, "k" + i, Bytecode.descriptorOf(type), null, null);
      out.op(Opcodes.DUP);
      out.pushInt(i);
      out.op(Opcodes.AALOAD);
      out.type(Opcodes.CHECKCAST, type);
      out.ownField(Opcodes.PUTSTATIC, "k" + i, type);
    }
    out.pushInt(constants.size());
    out.newSelf();
    out.op(Opcodes.AASTORE);
    out.op(Opcodes.RETURN);
    out.end();
    return writer.toByteArray();
  }

  Object instantiate() {
    Object[] data = constants.toArray(new Object[constants.size() + 1]);
    try {
      MethodHandles.lookup().defineHiddenClassWithClassData(toBytes(), data, true);
    } catch (IllegalAccessException e) {
      throw new LinkageError("cannot define " + name, e);
    }
    return data[constants.size()];
  }
}
