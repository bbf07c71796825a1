package dev.lambent.scheme.interop;

import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.memory.Exempt;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.runtime.Raised;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Special;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A procedure that runs a host's code. It lets that code call back on the same fiber, raises what
 * it throws in the script, and notices the globals that it changed.
 */
public abstract class HostProcedure extends Applicable implements Exempt, Router {
  private final String name;

  protected HostProcedure(String name) {
    this.name = name;
  }

  /**
   * Runs the code on {@code count} arguments, which are followed by nulls. Returns a Scheme value.
   */
  protected abstract Object invoke(
      Fiber fiber,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d)
      throws Throwable;

  /** Runs the code on any number of arguments. */
  protected abstract Object invoke(Fiber fiber, Object[] arguments) throws Throwable;

  /** Returns the first {@code count} arguments in an array. */
  protected static Object[] gather(
      int count, @Nullable Object a, @Nullable Object b, @Nullable Object c, @Nullable Object d) {
    return Arrays.copyOf(new Object[] {a, b, c, d}, count);
  }

  /**
   * Returns what an {@code Optional} parameter gets for an argument that may have been left out.
   */
  static Object orAbsent(@Nullable Object argument) {
    return argument == null ? Special.JAVA_NULL : argument;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final @Nullable Object call0(Fiber fiber, int depth) {
    return callFew(fiber, 0, null, null, null, null);
  }

  @Override
  public final @Nullable Object call1(Fiber fiber, int depth, Object a) {
    return callFew(fiber, 1, a, null, null, null);
  }

  @Override
  public final @Nullable Object call2(Fiber fiber, int depth, Object a, Object b) {
    return callFew(fiber, 2, a, b, null, null);
  }

  @Override
  public final @Nullable Object call3(Fiber fiber, int depth, Object a, Object b, Object c) {
    return callFew(fiber, 3, a, b, c, null);
  }

  @Override
  public final @Nullable Object call4(
      Fiber fiber, int depth, Object a, Object b, Object c, Object d) {
    return callFew(fiber, 4, a, b, c, d);
  }

  private @Nullable Object callFew(
      Fiber fiber,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d) {
    HostCalls.enter(fiber);
    try {
      return fiber.checked(invoke(fiber, count, a, b, c, d));
    } catch (Throwable thrown) {
      throw raise(name, thrown, fiber);
    }
  }

  @Override
  protected final @Nullable Object callMany(Fiber fiber, int depth, Object[] arguments) {
    HostCalls.enter(fiber);
    try {
      return fiber.checked(invoke(fiber, arguments));
    } catch (Throwable thrown) {
      throw raise(name, thrown, fiber);
    }
  }

  static RuntimeException raise(String name, Throwable thrown, Fiber fiber) {
    return thrown instanceof Fault fault ? fault.in(name) : unchecked(thrown, fiber);
  }

  /** Returns what to throw so that the script meets what host code threw. */
  static RuntimeException unchecked(Throwable thrown, Fiber fiber) {
    if (thrown instanceof RuntimeException unchecked) {
      return unchecked;
    } else if (thrown instanceof VirtualMachineError error) {
      throw error;
    } else if (thrown instanceof InterruptedException) {
      // An interrupt stops the evaluation wherever it lands; a guard must not swallow it.
      Thread.currentThread().interrupt();
      return fiber.stop(LimitException.Limit.INTERRUPT, "the evaluation was interrupted");
    }
    return new Raised(thrown);
  }
}
