package dev.lambent.scheme.runtime;

import dev.lambent.scheme.data.Symbol;
import org.jspecify.annotations.Nullable;

/** The top-level environment that a {@link Cell} belongs to. */
public interface Namespace {
  /** Returns the names that are bound, for spelling suggestions. */
  Iterable<String> boundNames();

  /** Returns the host's value for a name that is not bound, or null. */
  default @Nullable Object fallback(Symbol name) {
    return null;
  }
}
