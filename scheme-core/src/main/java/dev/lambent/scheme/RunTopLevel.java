package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.interpreter.Loader;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.HostCalls;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The top level of one run of a {@link Script}, where its {@code eval} and {@code load} work. It
 * makes a cell only when they mention a name, so a run that uses neither pays next to nothing.
 */
final class RunTopLevel extends TopLevel {
  private final ScriptCode code;
  private final Map<String, ? extends @Nullable Object> variables;

  /** The cell of each of the code's slots. */
  private final Cell[] table;

  RunTopLevel(ScriptCode code, Map<String, ? extends @Nullable Object> variables) {
    super(code.engine.topLevel);
    this.code = code;
    this.variables = code.evaluates ? variables : Collections.emptyMap();
    table = new Cell[code.slots.length];
    for (int i = 0; i < table.length; i++) {
      table[i] = code.slots[i].cellFor(variables, code.evaluates);
    }
  }

  /** Returns the run, as a procedure of no arguments. */
  Applicable program() {
    return Loader.link(code.body, table);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  protected Cell createCell(Symbol name, @Nullable Cell source) {
    for (int i = 0; i < table.length; i++) {
      Cell shared = code.slots[i].shared();
      if (shared != null && table[i] != shared && table[i].name == name) {
        return table[i];
      }
    }
    Object value = variables.get(name.name());
    return value != null || variables.containsKey(name.name())
        ? Cell.holding(name, this, HostCalls.toScheme(value))
        : super.createCell(name, source);
  }
}
