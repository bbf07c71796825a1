package dev.lambent.scheme.jsr223;

import dev.lambent.scheme.Access;
import dev.lambent.scheme.Data;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.data.Symbol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineFactory;
import org.jspecify.annotations.Nullable;

/**
 * Makes Scheme engines. Each is also {@link javax.script.Compilable}, {@link
 * javax.script.Invocable} and {@link AutoCloseable}. The factory and its engines are thread-safe.
 */
public final class SchemeEngineFactory implements ScriptEngineFactory {
  private final Interpreter.Builder builder;

  /** Creates the factory that a {@code ScriptEngineManager} finds. Scripts have all access. */
  public SchemeEngineFactory() {
    this(Interpreter.builder().access(Access.ALL));
  }

  /**
   * Creates a factory whose engines have the builtins, libraries, access and limits of {@code
   * builder}, which must not be changed while another thread makes an engine.
   */
  public SchemeEngineFactory(Interpreter.Builder builder) {
    this.builder = Objects.requireNonNull(builder, "builder");
  }

  @Override
  public ScriptEngine getScriptEngine() {
    return new SchemeEngine(this, builder.build());
  }

  @Override
  public String getEngineName() {
    return "Lambent";
  }

  @Override
  public String getEngineVersion() {
    try (InputStream version = SchemeEngineFactory.class.getResourceAsStream("version.txt")) {
      // A tool that repackages the classes may have left the file out.
      return version == null
          ? "unknown"
          : new String(version.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String getLanguageName() {
    return "Scheme";
  }

  @Override
  public String getLanguageVersion() {
    return "R7RS";
  }

  @Override
  public List<String> getNames() {
    return List.of("scheme", "Scheme", "lambent", "r7rs");
  }

  @Override
  public List<String> getExtensions() {
    return List.of("scm", "ss", "sld");
  }

  @Override
  public List<String> getMimeTypes() {
    return List.of("text/x-scheme", "application/x-scheme");
  }

  /** {@code THREADING} is {@code MULTITHREADED}: threads that share bindings share variables. */
  @Override
  public @Nullable Object getParameter(String key) {
    return switch (key) {
      case ScriptEngine.ENGINE -> getEngineName();
      case ScriptEngine.ENGINE_VERSION -> getEngineVersion();
      case ScriptEngine.LANGUAGE -> getLanguageName();
      case ScriptEngine.LANGUAGE_VERSION -> getLanguageVersion();
      case ScriptEngine.NAME -> getNames().get(0);
      case "THREADING" -> "MULTITHREADED";
      default -> null;
    };
  }

  /** The object and the arguments are names of variables, and are escaped as identifiers. */
  @Override
  public String getMethodCallSyntax(String object, String method, String... arguments) {
    StringBuilder call = new StringBuilder("(");
    call.append(Symbol.of(".".concat(method))).append(' ').append(Symbol.of(object));
    for (String argument : arguments) {
      call.append(' ').append(Symbol.of(argument));
    }
    return call.append(')').toString();
  }

  /** The statement displays exactly the given text, whatever characters it has. */
  @Override
  public String getOutputStatement(@Nullable String text) {
    return "(display " + Data.write(String.valueOf(text)) + ")";
  }

  /** Each statement gets a line of its own, so that it may end in a comment. */
  @Override
  public String getProgram(String... statements) {
    StringBuilder program = new StringBuilder();
    for (String statement : statements) {
      program.append(Objects.requireNonNull(statement, "statement")).append('\n');
    }
    return program.toString();
  }
}
