package dev.lambent.scheme.ir;

import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Namespace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes code relocatable. The cells of one namespace are only templates: the code finds the cells
 * of each run in a table, in the order of {@link #cells}. The forms of a script share one linkage.
 */
public final class Linkage {
  private final Namespace templates;
  private final Map<Cell, Integer> indexes = new HashMap<>();
  private final List<Cell> cells = new ArrayList<>();
  private final BitSet written = new BitSet();

  public Linkage(Namespace templates) {
    this.templates = templates;
  }

  /** Returns the template of each entry of the table. */
  public List<Cell> cells() {
    return Collections.unmodifiableList(cells);
  }

  /** Returns whether the code defines, assigns or undefines the entry at {@code index}. */
  public boolean isWritten(int index) {
    return written.get(index);
  }

  boolean relocates(Cell cell) {
    return cell.owner == templates;
  }

  int indexOf(Cell cell, boolean write) {
    Integer index = indexes.get(cell);
    if (index == null) {
      index = cells.size();
      indexes.put(cell, index);
      cells.add(cell);
    }
    if (write) {
      written.set(index);
    }
    return index;
  }
}
