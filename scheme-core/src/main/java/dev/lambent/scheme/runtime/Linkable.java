package dev.lambent.scheme.runtime;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;

/** Gives each compiled call of a procedure a handle of its own, which can adapt to that call. */
public interface Linkable {
  /**
   * Returns a handle that does what calling {@code callee} does. Its parameters are the fiber as an
   * {@code Object}, the depth, and each argument as an {@code Object}, {@code long} or {@code
   * double}.
   */
  MethodHandle link(Applicable callee, MethodType type);
}
