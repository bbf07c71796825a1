package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Equality;
import dev.lambent.scheme.value.SchemeVector;
import dev.lambent.scheme.value.Special;
import org.objectweb.asm.Opcodes;

/**
 * A procedure whose work is done in place. It pushes each argument exactly once, in any order. It
 * may throw any runtime exception instead of a result, but only before it has had an effect.
 */
interface Operation {
  Rep result();

  default boolean hasEffect() {
    return false;
  }

  /** Writes the code that pushes the result. */
  void emit(ValueEmitter values, Operand[] arguments);

  /** Calls a static method, whose parameter types say how it wants each argument. */
  final class StaticCall implements Operation {
    private final Class<?> holder;
    private final String name;
    private final Rep result;
    private final Rep[] parameters;

    StaticCall(Class<?> holder, String name, Rep result, Rep... parameters) {
      this.holder = holder;
      this.name = name;
      this.result = result;
      this.parameters = parameters;
    }

    @Override
    public Rep result() {
      return result;
    }

    @Override
    public boolean hasEffect() {
      return name.startsWith("set");
    }

    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      Class<?>[] types = new Class<?>[parameters.length];
      for (int i = 0; i < types.length; i++) {
        values.push(arguments[i], parameters[i]);
        types[i] = parameters[i].type;
      }
      values.out.callStatic(holder, name, result.type, types);
      if (holder != Equality.class) {
        values.guess();
      }
    }
  }

  /**
   * Calls the entry of a builtin that has no effect, so that its error too is only a failed guess.
   */
  record PureBuiltin(java.lang.reflect.Method entry) implements Operation {
    @Override
    public Rep result() {
      return Rep.of(entry.getReturnType());
    }

    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      values.locals.loadFiber();
      values.pushArguments(arguments, Applicable.MAX_SPREAD);
      values.out.callStatic(
          entry.getDeclaringClass(),
          entry.getName(),
          entry.getReturnType(),
          entry.getParameterTypes());
      values.guess();
    }
  }

  /** {@code vector-ref}, or with an effect {@code vector-set!}. */
  record VectorElement(boolean hasEffect) implements Operation {
    @Override
    public Rep result() {
      return Rep.OBJECT;
    }

    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      values.pushAs(arguments[0], SchemeVector.class);
      values.out.field(Opcodes.GETFIELD, SchemeVector.class, "items", Object[].class);
      values.pushIndex(arguments[1]);
      if (hasEffect) {
        values.push(arguments[2], Rep.OBJECT);
        values.out.op(Opcodes.AASTORE);
        values.out.push(Special.UNSPECIFIED, Object.class);
      } else {
        values.out.op(Opcodes.AALOAD);
      }
    }
  }

  /** {@code car}, {@code cdr} or a composition, where {@code letters} is as in {@code "add"}. */
  record Path(String letters) implements Operation {
    @Override
    public Rep result() {
      return Rep.OBJECT;
    }

    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      values.push(arguments[0], Rep.OBJECT);
      for (int i = letters.length() - 1; i >= 0; i--) {
        values.out.type(Opcodes.CHECKCAST, Cons.class);
        values.out.field(
            Opcodes.GETFIELD, Cons.class, letters.charAt(i) == 'a' ? "car" : "cdr", Object.class);
      }
      values.guess();
    }
  }

  /** Gives the arguments, as an array, to the method of {@code Intrinsics} that wraps one. */
  record Packing(String wrapper) implements Operation {
    @Override
    public Rep result() {
      return Rep.OBJECT;
    }

    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      values.pushArray(arguments, 0);
      values.out.callStatic(Intrinsics.class, wrapper, Object.class, Object[].class);
    }
  }

  /** {@code list}, or {@code cons} if it is {@code dotted}. */
  record Listing(boolean dotted) implements Operation {
    @Override
    public Rep result() {
      return Rep.OBJECT;
    }

    @Override
    public void emit(ValueEmitter values, Operand[] arguments) {
      for (Operand argument : arguments) {
        values.push(argument, Rep.OBJECT);
      }
      if (dotted) {
        values.out.callStatic(Intrinsics.class, "cons", Object.class, Object.class, Object.class);
      } else {
        ValueEmitter.list(values.out, arguments.length);
      }
    }
  }
}
