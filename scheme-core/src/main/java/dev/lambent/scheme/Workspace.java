package dev.lambent.scheme;

import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.HostCalls;
import java.io.Reader;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates against variables that live in a host's map, with streams that may differ from one
 * evaluation to the next. A subclass says where they are, and is asked as each evaluation starts.
 *
 * <p>A name is looked for in {@link #variables}, then in {@link #defaults}, then among imports and
 * the interpreter's own globals. The maps are asked with {@code containsKey} and {@code get}, once
 * for each name and evaluation, and are never enumerated. What a script defines or assigns is
 * {@code put} in {@code variables} at once, as a Java value.
 *
 * <p>What a map cannot hold lasts too: macros, imports, the identity of a mutable string, and every
 * definition if the map is unmodifiable. The interpreter keeps that for as long as the map is
 * reachable. It belongs to the map, so a workspace itself has no state and costs nothing to make.
 *
 * <p>Thread-safe if the maps are. Evaluations with different maps share nothing that they define.
 */
public abstract class Workspace {
  private final Interpreter interpreter;

  /** Creates a workspace with the builtins, libraries, access and limits of an interpreter. */
  protected Workspace(Interpreter interpreter) {
    this.interpreter = Objects.requireNonNull(interpreter, "interpreter");
  }

  /** Returns the variables that scripts read and write. */
  protected abstract Map<String, @Nullable Object> variables();

  /** Returns further variables, which scripts only read, or null if there are none. */
  protected @Nullable Map<String, ? extends @Nullable Object> defaults() {
    return null;
  }

  /** Returns standard input, or null for the interpreter's. It is not read ahead. */
  protected @Nullable Reader input() {
    return null;
  }

  /** Returns standard output, or null for the interpreter's. Each evaluation flushes it. */
  protected @Nullable Writer output() {
    return null;
  }

  /** Returns standard error, or null for the interpreter's. Each evaluation flushes it. */
  protected @Nullable Writer error() {
    return null;
  }

  /** Returns the value of {@code (command-line)}, or null for the interpreter's. */
  protected @Nullable List<String> commandLine() {
    return null;
  }

  /** Evaluates a program, and returns the value of its last form as a Java value. */
  public final @Nullable Object eval(Source source) {
    return visit().eval(source);
  }

  /**
   * Runs a script, and returns the value of its last form as a Java value. Unlike with {@link
   * Script#eval}, its definitions, macros and imports last.
   */
  public final @Nullable Object eval(Script script) {
    return visit().eval(script.linkerIn(interpreter));
  }

  /**
   * Prepares a program as {@link Interpreter#compile(Source)} does, with the macros and imports
   * that are here now. It can be run in any workspace.
   */
  public final Script compile(Source source) {
    return new Script(source, visit().compile(source));
  }

  /** Returns the procedure in a variable, or null if it is unbound or holds something else. */
  public final @Nullable Procedure procedure(String name) {
    Visit visit = visit();
    return visit.cell(name).get() instanceof Applicable procedure
        ? (Procedure) visit.toJava(procedure)
        : null;
  }

  /** Calls a procedure with Java values, as an evaluation here, and returns a Java value. */
  public final @Nullable Object call(Procedure procedure, @Nullable Object... arguments) {
    Visit visit = visit();
    Applicable callee = (Applicable) HostCalls.toScheme(procedure);
    return visit.toJava(visit.call(callee, HostCalls.allToScheme(arguments)));
  }

  /**
   * Implements an interface as {@link Interpreter#implement} does. Each call is an evaluation here.
   *
   * @param leading arguments that each procedure gets before those of its method
   * @return null if some abstract method has no procedure now, other than a standard one
   * @throws IllegalArgumentException if {@code type} is not an interface, or is sealed
   */
  public final <T> @Nullable T implement(Class<T> type, @Nullable Object... leading) {
    WorkspaceAdapter adapter =
        new WorkspaceAdapter(this, interpreter.engine(), type, HostCalls.allToScheme(leading));
    T instance = adapter.implement(type);
    return adapter.isComplete() ? instance : null;
  }

  final Visit visit() {
    return new Visit(interpreter.engine(), this);
  }
}
