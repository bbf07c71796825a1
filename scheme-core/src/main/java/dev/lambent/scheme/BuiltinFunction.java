package dev.lambent.scheme;

import org.jspecify.annotations.Nullable;

/**
 * The body of a builtin, usually a lambda. It is called on each thread that evaluates, in each
 * interpreter of its builder, so it must be as thread-safe as that use requires.
 */
@FunctionalInterface
public interface BuiltinFunction {
  /**
   * Returns the result as a Java value.
   *
   * @throws Exception to raise it in the script, where {@code guard} can catch it
   */
  @Nullable Object call(Arguments arguments) throws Exception;
}
