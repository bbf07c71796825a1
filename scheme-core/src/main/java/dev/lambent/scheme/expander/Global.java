package dev.lambent.scheme.expander;

import dev.lambent.scheme.runtime.Cell;
import org.jspecify.annotations.Nullable;

/** A name at a top level, with the cell that code refers to when the name is a variable. */
public final class Global implements Binding {
  public final Cell cell;

  /**
   * What the last definition or import made of the name: this for a variable defined here, another
   * {@code Global} for an imported one, or a keyword. Null while it means what it does further out.
   */
  volatile @Nullable Binding meaning;

  public Global(Cell cell) {
    this.cell = cell;
  }

  /** Returns whether this shows a variable that only its own library may assign. */
  boolean isImportedVariable() {
    return meaning instanceof Global exporter && exporter != this && !exporter.cell.isFixed();
  }
}
