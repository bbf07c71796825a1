package dev.lambent.scheme.jsr223;

import dev.lambent.scheme.Script;
import dev.lambent.scheme.Workspace;
import javax.script.Bindings;
import javax.script.CompiledScript;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.jspecify.annotations.Nullable;

/** A script that can run in any context, on any number of threads. Immutable. */
final class CompiledScheme extends CompiledScript {
  private final SchemeEngine engine;
  private final Script script;

  CompiledScheme(SchemeEngine engine, Script script) {
    this.engine = engine;
    this.script = script;
  }

  @Override
  public ScriptEngine getEngine() {
    return engine;
  }

  @Override
  public @Nullable Object eval(ScriptContext context) throws ScriptException {
    return runIn(engine.workspace(context));
  }

  /** Does what the inherited method does, without making a context for each run. */
  @Override
  public @Nullable Object eval(@Nullable Bindings bindings) throws ScriptException {
    return bindings == null
        ? eval(engine.getContext())
        : runIn(new ContextWorkspace(engine, engine.getContext(), bindings));
  }

  private @Nullable Object runIn(Workspace workspace) throws ScriptException {
    try {
      return workspace.eval(script);
    } catch (RuntimeException e) {
      throw engine.failure(e);
    }
  }
}
