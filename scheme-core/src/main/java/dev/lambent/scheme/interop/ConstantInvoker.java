package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The template of a hot method's invoker. It is never loaded under its own name: {@link Handles}
 * defines a hidden copy for each method, in which the handle is a constant that HotSpot inlines.
 */
final class ConstantInvoker extends Invoker {
  private static final MethodHandle HANDLE = Handles.handleOf(MethodHandles.lookup());

  @Override
  Object invoke(
      Fiber fiber,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d)
      throws Throwable {
    return HostCalls.toScheme((Object) HANDLE.invokeExact(fiber, self, a, b, c, d));
  }
}
