package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Profile;
import org.objectweb.asm.Opcodes;

/** How a value is held in a JVM local or on the operand stack. */
enum Rep {
  OBJECT(Object.class, Object.class, 0),
  LONG(long.class, Long.class, Profile.LONG),
  DOUBLE(double.class, Double.class, Profile.DOUBLE),
  BOOLEAN(boolean.class, Boolean.class, Profile.OTHER);

  final Class<?> type;
  final Class<?> boxed;

  /** The kind that a profile records for such values. */
  final int kind;

  Rep(Class<?> type, Class<?> boxed, int kind) {
    this.type = type;
    this.boxed = boxed;
    this.kind = kind;
  }

  static Rep of(Class<?> type) {
    return type == long.class
        ? LONG
        : type == double.class ? DOUBLE : type == boolean.class ? BOOLEAN : OBJECT;
  }

  /** Returns the unboxed number that covers a set of kinds, or {@code OBJECT}. */
  static Rep covering(int kinds) {
    return kinds == Profile.LONG ? LONG : kinds == Profile.DOUBLE ? DOUBLE : OBJECT;
  }

  boolean isNumber() {
    return this == LONG || this == DOUBLE;
  }

  int size() {
    return isNumber() ? 2 : 1;
  }

  /** Returns the form of {@code ILOAD}, {@code ISTORE} or {@code IRETURN} for this. */
  int opcode(int forInt) {
    return forInt
        + (this == OBJECT
            ? Opcodes.ALOAD
            : this == LONG ? Opcodes.LLOAD : this == DOUBLE ? Opcodes.DLOAD : Opcodes.ILOAD)
        - Opcodes.ILOAD;
  }
}
