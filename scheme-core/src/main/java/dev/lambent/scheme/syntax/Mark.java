package dev.lambent.scheme.syntax;

import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** One expansion of one macro. It gives each name that it introduces one alias. Thread-safe. */
public final class Mark {
  /** Most templates have a few names, for which a chain is smaller and quicker than a table. */
  private static final int CHAINED = 12;

  private @Nullable Alias newest;
  private @Nullable IdentityHashMap<Object, Alias> others;

  synchronized Alias alias(Object original) {
    int count = 0;
    for (Alias alias = newest; alias != null; alias = alias.older, count++) {
      if (alias.original == original) {
        return alias;
      }
    }
    if (count < CHAINED) {
      newest = new Alias(this, original, newest);
      return newest;
    }
    if (others == null) {
      others = new IdentityHashMap<>();
    }
    Alias alias = others.get(original);
    if (alias == null) {
      alias = new Alias(this, original, null);
      others.put(original, alias);
    }
    return alias;
  }
}
