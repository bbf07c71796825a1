package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The template of what compiled code calls in place of a {@link MethodBuiltin}. Like {@link
 * ConstantInvoker} it is copied for each method. HotSpot trusts the final fields of a hidden class,
 * so it inlines the host's method into the script.
 */
final class ConstantBuiltin extends HostProcedure {
  private static final MethodHandle HANDLE = Handles.handleOf(MethodHandles.lookup());

  private final @Nullable Object receiver;

  ConstantBuiltin(String name, @Nullable Object receiver) {
    super(name);
    this.receiver = receiver;
  }

  @Override
  protected Object invoke(
      Fiber fiber,
      int count,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d)
      throws Throwable {
    return HostCalls.toScheme(
        (Object)
            HANDLE.invokeExact(
                fiber, receiver, orAbsent(a), orAbsent(b), orAbsent(c), orAbsent(d)));
  }

  @Override
  protected Object invoke(Fiber fiber, Object[] arguments) {
    throw new IllegalStateException("only a call with no array is specialized");
  }
}
