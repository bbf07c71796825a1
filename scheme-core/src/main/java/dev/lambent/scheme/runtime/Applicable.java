package dev.lambent.scheme.runtime;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Noun;
import dev.lambent.scheme.value.Printer;
import org.jspecify.annotations.Nullable;

/**
 * Anything that a script can call.
 *
 * <p>A call passes the fiber and {@code depth}, how much of the Java stack may still be used. It
 * returns the result, or null to unwind: see {@link Fiber}. Up to five arguments travel in JVM
 * parameters. A subclass implements {@link #callMany}, and overrides the counts that must be fast.
 */
@Noun("a procedure")
public abstract class Applicable implements Procedure {
  /** The most arguments that a call passes without an array. */
  public static final int MAX_SPREAD = 5;

  /** Returns {@code operator} as a procedure, or throws the complaint that it is none. */
  public static Applicable of(Object operator) {
    if (operator instanceof Applicable procedure) {
      return procedure;
    }
    throw Fault.of("expected a procedure to call, got " + Printer.brief(operator)).in("");
  }

  /** Returns the name for error messages. */
  public abstract String name();

  /** Returns the interpreter whose script made this procedure, or null for a shared one. */
  public @Nullable Context home() {
    return null;
  }

  public @Nullable Object call0(Fiber fiber, int depth) {
    return callMany(fiber, depth, new Object[] {});
  }

  public @Nullable Object call1(Fiber fiber, int depth, Object a) {
    return callMany(fiber, depth, new Object[] {a});
  }

  public @Nullable Object call2(Fiber fiber, int depth, Object a, Object b) {
    return callMany(fiber, depth, new Object[] {a, b});
  }

  public @Nullable Object call3(Fiber fiber, int depth, Object a, Object b, Object c) {
    return callMany(fiber, depth, new Object[] {a, b, c});
  }

  public @Nullable Object call4(Fiber fiber, int depth, Object a, Object b, Object c, Object d) {
    return callMany(fiber, depth, new Object[] {a, b, c, d});
  }

  public @Nullable Object call5(
      Fiber fiber, int depth, Object a, Object b, Object c, Object d, Object e) {
    return callMany(fiber, depth, new Object[] {a, b, c, d, e});
  }

  /** Takes the calls that no fixed count has taken. It may keep {@code arguments}. */
  protected abstract @Nullable Object callMany(Fiber fiber, int depth, Object[] arguments);

  /** Calls with any number of arguments. The callee may keep the array. */
  public final @Nullable Object apply(Fiber fiber, int depth, Object[] all) {
    return switch (all.length) {
      case 0 -> call0(fiber, depth);
      case 1 -> call1(fiber, depth, all[0]);
      case 2 -> call2(fiber, depth, all[0], all[1]);
      case 3 -> call3(fiber, depth, all[0], all[1], all[2]);
      case 4 -> call4(fiber, depth, all[0], all[1], all[2], all[3]);
      case 5 -> call5(fiber, depth, all[0], all[1], all[2], all[3], all[4]);
      default -> callMany(fiber, depth, all);
    };
  }

  @Override
  public final @Nullable Object call(@Nullable Object... arguments) {
    Fiber fiber = HostCalls.fiberFor(home());
    Object result = HostCalls.call(fiber, this, HostCalls.allToScheme(arguments));
    return HostCalls.toJava(result, fiber.context);
  }

  @Override
  public String toString() {
    return "#<procedure " + name() + ">";
  }
}
