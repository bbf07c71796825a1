package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.value.Char;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** An operation with a boolean result, which a branch can use without the boolean being made. */
interface Condition extends Operation {
  /** Writes the code that jumps to {@code target} if the result is {@code when}. */
  void branch(ValueEmitter values, Operand[] arguments, boolean when, Label target);

  @Override
  default Rep result() {
    return Rep.BOOLEAN;
  }

  @Override
  default void emit(ValueEmitter values, Operand[] arguments) {
    Label no = new Label();
    Label end = new Label();
    branch(values, arguments, false, no);
    values.out.pushInt(1);
    values.out.jump(Opcodes.GOTO, end);
    values.out.place(no);
    values.out.pushInt(0);
    values.out.place(end);
  }

  record Not() implements Condition {
    @Override
    public void branch(ValueEmitter values, Operand[] arguments, boolean when, Label target) {
      values.branch(arguments[0], !when, target);
    }
  }

  record IsInstance(Class<?> type) implements Condition {
    @Override
    public void branch(ValueEmitter values, Operand[] arguments, boolean when, Label target) {
      values.push(arguments[0], Rep.OBJECT);
      values.out.type(Opcodes.INSTANCEOF, type);
      values.out.jump(when ? Opcodes.IFNE : Opcodes.IFEQ, target);
    }
  }

  /**
   * Whether the argument is the very object {@code other}, or if that is null, the second argument.
   */
  record IsSame(@Nullable Object other) implements Condition {
    @Override
    public void branch(ValueEmitter values, Operand[] arguments, boolean when, Label target) {
      values.push(arguments[0], Rep.OBJECT);
      values.push(other == null ? arguments[1] : new Operand.Constant(other), Rep.OBJECT);
      values.out.jump(when ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE, target);
    }
  }

  /**
   * Compares two numbers, or one with zero, or if {@code rep} is {@code OBJECT} two characters.
   *
   * @param test the jump, from {@code IFEQ} to {@code IFLE}, that is taken if the result is true
   */
  record Comparison(int test, Rep rep) implements Condition {
    @Override
    public void branch(ValueEmitter values, Operand[] arguments, boolean when, Label target) {
      // Opposite jumps are neighbours: IFEQ and IFNE, IFLT and IFGE, IFGT and IFLE.
      int jump = when ? test : Opcodes.IFEQ + ((test - Opcodes.IFEQ) ^ 1);
      for (int i = 0; i < 2; i++) {
        Operand operand = i < arguments.length ? arguments[i] : new Operand.Constant(0L);
        if (rep == Rep.OBJECT) {
          values.pushAs(operand, Char.class);
          values.out.field(Opcodes.GETFIELD, Char.class, "codePoint", int.class);
        } else if (rep == Rep.DOUBLE && values.constant(operand) instanceof Long integer) {
          values.out.pushDouble(integer.doubleValue());
        } else {
          values.push(operand, rep);
        }
      }
      if (rep == Rep.OBJECT) {
        jump += Opcodes.IF_ICMPEQ - Opcodes.IFEQ;
      } else {
        // NaN must make every comparison false.
        boolean below = test == Opcodes.IFLT || test == Opcodes.IFLE;
        values.out.op(rep == Rep.LONG ? Opcodes.LCMP : below ? Opcodes.DCMPG : Opcodes.DCMPL);
      }
      values.out.jump(jump, target);
    }
  }
}
