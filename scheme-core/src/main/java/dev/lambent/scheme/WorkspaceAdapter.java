package dev.lambent.scheme;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.interop.convert.Adapter;
import dev.lambent.scheme.interop.convert.Names;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Fiber;
import java.lang.reflect.Method;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Implements an interface with the procedures of a {@link Workspace}. */
final class WorkspaceAdapter extends Adapter {
  private final Workspace workspace;
  private final Class<?> type;
  private final Object[] leading;

  WorkspaceAdapter(Workspace workspace, Engine engine, Class<?> type, Object[] leading) {
    super(engine, type);
    this.workspace = workspace;
    this.type = type;
    this.leading = leading;
  }

  /** Returns whether each method that needs a procedure has one. */
  boolean isComplete() {
    Visit visit = workspace.visit();
    for (Method method : type.getMethods()) {
      if (needsProcedure(method) && find(visit, method) == null) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable Applicable find(Visit visit, Method method) {
    Applicable procedure = definedIn(visit.cell(method.getName()));
    return procedure != null
        ? procedure
        : definedIn(visit.cell(Names.hyphenated(method.getName())));
  }

  /** The standard {@code apply} is not what anyone means by {@code Function.apply}. */
  private static @Nullable Applicable definedIn(SessionCell cell) {
    return cell.get() instanceof Applicable procedure && !cell.isStandard() ? procedure : null;
  }

  @Override
  protected @Nullable Applicable procedureFor(Method method) {
    Applicable procedure = find(workspace.visit(), method);
    if (procedure == null && !method.isDefault()) {
      String name = Names.hyphenated(method.getName());
      throw new NameException("no procedure is named " + name, name);
    }
    return procedure;
  }

  @Override
  protected Object call(Fiber fiber, Applicable procedure, Object[] arguments) {
    Object[] all = Arrays.copyOf(leading, leading.length + arguments.length);
    System.arraycopy(arguments, 0, all, leading.length, arguments.length);
    return workspace.visit().call(procedure, all);
  }

  @Override
  public String toString() {
    return type.getName() + " in Scheme";
  }
}
