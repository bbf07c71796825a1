package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.interop.convert.Adapter;
import dev.lambent.scheme.interop.convert.Names;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.value.Printer;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Implements an interface with the global procedures that are named after its methods. */
final class GlobalsAdapter extends Adapter {
  private final TopLevel topLevel;
  private final Class<?> type;

  /** For each method, the variable with its Java name and the one with its hyphenated name. */
  private final Map<String, List<Cell>> variables = new ConcurrentHashMap<>();

  GlobalsAdapter(Engine engine, Class<?> type) {
    super(engine, type);
    topLevel = engine.topLevel;
    this.type = type;
  }

  @Override
  protected @Nullable Applicable procedureFor(Method method) {
    List<Cell> cells = variables.computeIfAbsent(method.getName(), this::cellsFor);
    Applicable standard = null;
    for (Cell cell : cells) {
      if (cell.get() instanceof Applicable procedure) {
        Cell source = cell.source();
        if (source == null || !source.isFixed()) {
          return procedure;
        }
        standard = procedure;
      }
    }
    // A default method such as reverse is not meant to be replaced by the standard procedure.
    if (method.isDefault()) {
      return null;
    }
    return standard != null ? standard : procedureIn(cells.get(cells.get(0).get() != null ? 0 : 1));
  }

  private List<Cell> cellsFor(String method) {
    return List.of(
        topLevel.cell(Symbol.of(method)), topLevel.cell(Symbol.of(Names.hyphenated(method))));
  }

  /** Returns the procedure that a host means to call by a name. */
  static Applicable procedureIn(Cell cell) {
    Object value = cell.get();
    if (value == null) {
      throw cell.unbound(List.of());
    } else if (value instanceof Applicable procedure) {
      return procedure;
    }
    throw new EvaluationException(
        "expected a procedure to call, but " + cell.name + " is " + Printer.brief(value));
  }

  @Override
  public String toString() {
    return type.getName() + " in Scheme";
  }
}
