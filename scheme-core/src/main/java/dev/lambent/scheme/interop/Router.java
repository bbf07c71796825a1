package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Linkable;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * Knows the Java code that a procedure's calls end in, so that a hot call can go straight there.
 */
interface Router extends Linkable {
  /**
   * Returns a handle for calls like the shortcut's sample, having required of the shortcut all that
   * the handle relies on; or null if they need the general path. Runs no host code.
   */
  @Nullable MethodHandle route(Shortcut shortcut) throws ReflectiveOperationException;

  @Override
  default MethodHandle link(Applicable callee, MethodType type) {
    return new CompiledCall(callee, this, type).invoker();
  }
}
