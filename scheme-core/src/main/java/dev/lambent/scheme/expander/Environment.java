package dev.lambent.scheme.expander;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Namespace;
import org.jspecify.annotations.Nullable;

/** The names that are bound outside every local scope. */
public interface Environment extends Namespace {
  /**
   * Returns what {@code name} is bound to, or null. A variable is given as its definer has it,
   * however it was imported, so two names mean the same just if this gives the same object.
   */
  @Nullable Binding find(Symbol name);

  /**
   * Returns whether quoted pairs here cannot be changed. A library's cannot, because all its users
   * share them. A script's can, because many programs from books and courses rely on that.
   */
  default boolean hasConstantPairs() {
    return true;
  }

  /**
   * Returns the host's variable with the name of a standard keyword, such as {@code delay}, or
   * null. It is meant wherever the name is used as a value, and the keyword elsewhere.
   */
  default @Nullable Cell variableBehind(Symbol keyword) {
    return null;
  }

  /** Returns the keyword, or the variable that code here refers to. That may be unbound so far. */
  default Binding lookUp(Symbol name) {
    Binding binding = find(name);
    return binding != null ? binding : new Global(new Cell(name, this));
  }
}
