package dev.lambent.scheme.runtime;

import org.jspecify.annotations.Nullable;

/** Holds a local variable that is assigned, so that closures and continuations share it. */
public final class Box {
  /** Null until a {@code letrec} has given the variable its value. */
  public @Nullable Object value;

  public Box(@Nullable Object value) {
    this.value = value;
  }
}
