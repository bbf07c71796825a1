package dev.lambent.scheme.runtime;

import dev.lambent.scheme.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A position in a procedure, as a stack trace shows it.
 *
 * @param caller the call that this procedure's body was put in place of, if that was no tail call
 */
public record Place(String procedure, Span span, @Nullable Place caller) {
  public static final String TOP_LEVEL = "top level";
}
