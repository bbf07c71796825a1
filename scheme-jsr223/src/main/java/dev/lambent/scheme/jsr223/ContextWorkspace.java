package dev.lambent.scheme.jsr223;

import dev.lambent.scheme.Workspace;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.script.Bindings;
import javax.script.ScriptContext;
import javax.script.ScriptEngine;
import org.jspecify.annotations.Nullable;

/** Some bindings as the engine scope, with the global scope and the streams of a context. */
final class ContextWorkspace extends Workspace {
  private static final String UNNAMED = "<eval>";

  private final SchemeEngine engine;
  private final ScriptContext context;
  private final Bindings bindings;

  ContextWorkspace(SchemeEngine engine, ScriptContext context, Bindings bindings) {
    super(engine.interpreter);
    this.engine = engine;
    this.context = context;
    this.bindings = bindings;
  }

  @Override
  protected Map<String, @Nullable Object> variables() {
    return bindings;
  }

  @Override
  protected @Nullable Map<String, @Nullable Object> defaults() {
    return context.getBindings(ScriptContext.GLOBAL_SCOPE);
  }

  @Override
  protected @Nullable Reader input() {
    Reader reader = context.getReader();
    return reader == null ? Reader.nullReader() : engine.isInitial(reader) ? null : reader;
  }

  @Override
  protected @Nullable Writer output() {
    return chosen(context.getWriter());
  }

  @Override
  protected @Nullable Writer error() {
    return chosen(context.getErrorWriter());
  }

  private @Nullable Writer chosen(@Nullable Writer writer) {
    return writer == null ? Writer.nullWriter() : engine.isInitial(writer) ? null : writer;
  }

  @Override
  protected @Nullable List<String> commandLine() {
    if (!(attribute(ScriptEngine.ARGV) instanceof Object[] arguments)) {
      return null;
    }
    List<String> words = new ArrayList<>();
    words.add(fileName());
    for (Object argument : arguments) {
      words.add(String.valueOf(argument));
    }
    return words;
  }

  /** Returns the name that errors show for a script. */
  String fileName() {
    Object name = attribute(ScriptEngine.FILENAME);
    return name == null ? UNNAMED : name.toString();
  }

  private @Nullable Object attribute(String name) {
    if (bindings.containsKey(name)) {
      return bindings.get(name);
    }
    Map<String, @Nullable Object> global = defaults();
    return global != null && global.containsKey(name) ? global.get(name) : null;
  }
}
