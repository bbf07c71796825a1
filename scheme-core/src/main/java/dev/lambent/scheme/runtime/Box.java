package dev.lambent.scheme.runtime;

import dev.lambent.scheme.memory.Plentiful;
import org.jspecify.annotations.Nullable;

/** Holds a local variable that is assigned, so that closures and continuations share it. */
public final class Box implements Plentiful {
  /** Null until a {@code letrec} has given the variable its value. */
  public @Nullable Object value;

  public Box(@Nullable Object value) {
    this.value = value;
  }
}
