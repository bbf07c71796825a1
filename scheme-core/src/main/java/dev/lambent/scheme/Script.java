package dev.lambent.scheme;

import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A program that is prepared once, and run many times with different variables. A run sees its
 * variables first, then the globals of the interpreter. What it defines or assigns lasts for that
 * run only, and for the procedures that it returns. Immutable and thread-safe.
 *
 * <p>The serialized form has the source and no more: no builtins, access or limits. A script that
 * was received runs in the default sandbox, unless it is {@linkplain #boundTo bound} to an
 * interpreter. Either way it is compiled on first use, and not again if it is received again.
 */
public final class Script implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private final transient Source source;

  /** Null in a script that was received and has not run yet. */
  private transient @Nullable ScriptCode code;

  /** Null until the script has run in a workspace. */
  private transient @Nullable ScriptLinker linker;

  Script(Source source, @Nullable ScriptCode code) {
    this.source = source;
    this.code = code;
  }

  /** Returns the source that this was compiled from. */
  public Source source() {
    return source;
  }

  /** Runs the script with no variables, and returns the value of its last form as a Java value. */
  public @Nullable Object eval() {
    return eval(Collections.emptyMap());
  }

  /**
   * Runs the script, and returns the value of its last form as a Java value. The map is asked for
   * each global name in the script, with {@code get} and {@code containsKey}, and is never changed.
   */
  public @Nullable Object eval(Map<String, ? extends @Nullable Object> variables) {
    ScriptCode ready = code();
    return HostCalls.toJava(ready.run(HostCalls.fiberFor(ready.engine), variables), ready.engine);
  }

  /** The same, with the value converted as {@link Interpreter#eval(Source, Class)} does. */
  public <T> T eval(Map<String, ? extends @Nullable Object> variables, Class<T> type) {
    ScriptCode ready = code();
    Fiber fiber = HostCalls.fiberFor(ready.engine);
    return Conversion.result(fiber, ready.run(fiber, variables), type);
  }

  /**
   * Runs the script on {@code executor}, as {@link Interpreter#evalAsync(Source, Executor)} does.
   * The variables are read before this returns.
   */
  public CompletableFuture<@Nullable Object> evalAsync(
      Map<String, ? extends @Nullable Object> variables, Executor executor) {
    return AsyncRun.start(code().task(variables), executor);
  }

  /** Returns a run that takes steps only when it is given some. The variables are read now. */
  public Evaluation start(Map<String, ? extends @Nullable Object> variables) {
    return new Evaluation(code().task(variables));
  }

  /**
   * Returns the same program with the globals, builtins, access and limits of {@code interpreter}.
   */
  public Script boundTo(Interpreter interpreter) {
    return new Script(source, ScriptCache.codeIn(interpreter.engine(), source));
  }

  ScriptLinker linkerIn(Interpreter interpreter) {
    Engine engine = interpreter.engine();
    ScriptLinker known = linker;
    if (known == null || known.code.engine != engine) {
      ScriptCode own = code;
      known =
          new ScriptLinker(
              source,
              own != null && own.engine == engine ? own : ScriptCache.codeIn(engine, source));
      linker = known;
    }
    return known;
  }

  private ScriptCode code() {
    ScriptCode ready = code;
    if (ready == null) {
      ready = ScriptCache.sandboxed(source);
      code = ready;
    }
    return ready;
  }

  @Serial
  private Object writeReplace() {
    return new Serialized(Serialized.FORMAT, source.name(), source.text(), source.tagBrackets);
  }

  @Serial
  private void readObject(ObjectInputStream unused) throws InvalidObjectException {
    throw new InvalidObjectException("a script is read through its serialized form");
  }

  /** What is written in place of a script. Its name and components are kept for good. */
  private record Serialized(int format, String name, String text, boolean taggedBrackets)
      implements Serializable {
    static final int FORMAT = 1;

    @Serial
    private Object readResolve() throws InvalidObjectException {
      if (format != FORMAT) {
        throw new InvalidObjectException(
            "the script has format "
                + format
                + ", but this version of Lambent reads format "
                + FORMAT);
      } else if (name == null || text == null) {
        throw new InvalidObjectException("the script has no source");
      }
      Source source = Source.of(name, text);
      return new Script(taggedBrackets ? source.withTaggedBrackets() : source, null);
    }
  }
}
