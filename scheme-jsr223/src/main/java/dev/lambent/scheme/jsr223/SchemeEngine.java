package dev.lambent.scheme.jsr223;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.Workspace;
import dev.lambent.scheme.data.Pair;
import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.data.SchemeRecord;
import dev.lambent.scheme.data.Vector;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Objects;
import javax.script.AbstractScriptEngine;
import javax.script.Bindings;
import javax.script.Compilable;
import javax.script.CompiledScript;
import javax.script.Invocable;
import javax.script.ScriptContext;
import javax.script.ScriptEngineFactory;
import javax.script.ScriptException;
import javax.script.SimpleBindings;
import org.jspecify.annotations.Nullable;

/** An interpreter whose variables and streams are those of a {@link ScriptContext}. Thread-safe. */
final class SchemeEngine extends AbstractScriptEngine
    implements Compilable, Invocable, AutoCloseable {
  final Interpreter interpreter;
  private final SchemeEngineFactory factory;

  // The streams that a context starts with stand for the interpreter's, so that a sandbox gets no
  // standard input that the host did not choose to give.
  private final Reader initialReader = context.getReader();
  private final Writer initialWriter = context.getWriter();
  private final Writer initialErrorWriter = context.getErrorWriter();

  private volatile boolean closed;

  SchemeEngine(SchemeEngineFactory factory, Interpreter interpreter) {
    this.factory = factory;
    this.interpreter = interpreter;
  }

  @Override
  public ScriptEngineFactory getFactory() {
    return factory;
  }

  @Override
  public Bindings createBindings() {
    return new SimpleBindings();
  }

  @Override
  public @Nullable Object eval(String script, ScriptContext context) throws ScriptException {
    Objects.requireNonNull(script, "script");
    ContextWorkspace workspace = workspace(context);
    try {
      return workspace.eval(Source.of(workspace.fileName(), script));
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public @Nullable Object eval(Reader script, ScriptContext context) throws ScriptException {
    return eval(textOf(script), context);
  }

  @Override
  public CompiledScript compile(String script) throws ScriptException {
    Objects.requireNonNull(script, "script");
    ContextWorkspace workspace = workspace(context);
    try {
      return new CompiledScheme(this, workspace.compile(Source.of(workspace.fileName(), script)));
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  @Override
  public CompiledScript compile(Reader script) throws ScriptException {
    return compile(textOf(script));
  }

  private static String textOf(Reader script) throws ScriptException {
    try {
      return Source.of("", Objects.requireNonNull(script, "script")).text();
    } catch (UncheckedIOException e) {
      throw new ScriptException(e.getCause());
    }
  }

  @Override
  public @Nullable Object invokeFunction(String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name, "name");
    Workspace workspace = workspace(context);
    try {
      Procedure procedure = workspace.procedure(name);
      if (procedure == null) {
        throw new NoSuchMethodException("no procedure is named " + name);
      }
      return workspace.call(procedure, arguments == null ? new Object[0] : arguments);
    } catch (RuntimeException e) {
      throw failure(e);
    }
  }

  /** A method of a Scheme object is a procedure that takes it as the first argument. */
  @Override
  public @Nullable Object invokeMethod(
      @Nullable Object target, String name, @Nullable Object @Nullable ... arguments)
      throws ScriptException, NoSuchMethodException {
    Objects.requireNonNull(name, "name");
    @Nullable Object[] all = new Object[arguments == null ? 1 : arguments.length + 1];
    all[0] = schemeObject(target);
    if (arguments != null) {
      System.arraycopy(arguments, 0, all, 1, arguments.length);
    }
    return invokeFunction(name, all);
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Class<T> type) {
    return workspace(context).implement(anInterface(type));
  }

  @Override
  public <T> @Nullable T getInterface(@Nullable Object target, @Nullable Class<T> type) {
    return workspace(context).implement(anInterface(type), schemeObject(target));
  }

  private static <T> Class<T> anInterface(@Nullable Class<T> type) {
    if (type == null || !type.isInterface()) {
      throw new IllegalArgumentException("expected an interface, got " + type);
    }
    return type;
  }

  private static Object schemeObject(@Nullable Object target) {
    if (target instanceof SchemeRecord
        || target instanceof Procedure
        || target instanceof Pair
        || target instanceof Vector) {
      return target;
    }
    throw new IllegalArgumentException(
        "expected a Scheme record, procedure, pair or vector, got "
            + (target == null ? "null" : "an instance of " + target.getClass().getName()));
  }

  /** Closes the files that scripts left open. Any later evaluation is an illegal state. */
  @Override
  public void close() {
    closed = true;
    interpreter.close();
  }

  ContextWorkspace workspace(ScriptContext context) {
    return new ContextWorkspace(this, context, context.getBindings(ScriptContext.ENGINE_SCOPE));
  }

  boolean isInitial(@Nullable Object stream) {
    return stream == initialReader || stream == initialWriter || stream == initialErrorWriter;
  }

  /** Returns the exception for the host, unless the mistake was to use a closed engine. */
  ScriptException failure(RuntimeException thrown) {
    if (closed && thrown instanceof IllegalStateException) {
      throw thrown;
    }
    return ScriptExceptions.of(thrown);
  }
}
