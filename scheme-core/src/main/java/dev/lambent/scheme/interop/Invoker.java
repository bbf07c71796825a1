package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Fiber;
import org.jspecify.annotations.Nullable;

/**
 * Calls one Java method with Scheme values, and returns a Scheme value. Unused places hold null.
 */
abstract class Invoker {
  /** The most parameters that a method may have to be called without an array. */
  static final int PLACES = 4;

  abstract Object invoke(
      Fiber fiber,
      @Nullable Object self,
      @Nullable Object a,
      @Nullable Object b,
      @Nullable Object c,
      @Nullable Object d)
      throws Throwable;
}
