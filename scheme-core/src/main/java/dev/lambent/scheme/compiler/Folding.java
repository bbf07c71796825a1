package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Operand;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * {@code + - * /} on two or more unboxed numbers, from left to right. Integers are combined exactly
 * until the first double, as the builtins do it.
 */
final class Folding implements Operation {
  private final char operator;
  private final Rep[] reps;
  private final Rep result;

  private Folding(char operator, Rep[] reps, Rep result) {
    this.operator = operator;
    this.reps = reps;
    this.result = result;
  }

  /** Returns the operation, or null if the arguments or results so far call for the builtin. */
  static @Nullable Operation of(char operator, CallFacts facts) {
    Rep[] reps = facts.reps();
    for (Rep rep : reps) {
      if (!rep.isNumber()) {
        return null;
      }
    }
    Rep result = facts.all(Rep.LONG) ? Rep.LONG : Rep.DOUBLE;
    // An overflow or a fraction among leading integers would not show in the profile of the result.
    boolean hidden = result == Rep.DOUBLE && reps[0] == Rep.LONG && reps[1] == Rep.LONG;
    boolean unproven =
        operator == '/' && result == Rep.LONG && (facts.resultKinds() == 0 || reps.length > 2);
    return facts.hasGivenOnly(result) && !hidden && !unproven
        ? new Folding(operator, reps, result)
        : null;
  }

  @Override
  public Rep result() {
    return result;
  }

  @Override
  public void emit(ValueEmitter values, Operand[] arguments) {
    Bytecode out = values.out;
    for (int i = 0; i < arguments.length; i++) {
      values.push(arguments[i], reps[i]);
      if (reps[i] != result) {
        if (operator == '/' && i > 0) {
          out.callStatic(Intrinsics.class, "divisor", long.class, long.class);
          values.guess();
        }
        out.op(Opcodes.L2D);
      }
      if (i > 0 && result == Rep.DOUBLE) {
        out.op(
            operator == '+'
                ? Opcodes.DADD
                : operator == '-' ? Opcodes.DSUB : operator == '*' ? Opcodes.DMUL : Opcodes.DDIV);
      } else if (i > 0) {
        String name =
            operator == '+'
                ? "addExact"
                : operator == '-'
                    ? "subtractExact"
                    : operator == '*' ? "multiplyExact" : "divideEvenly";
        out.callStatic(
            operator == '/' ? Intrinsics.class : Math.class,
            name,
            long.class,
            long.class,
            long.class);
        values.guess();
      }
    }
  }
}
