package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.expander.CoreForm;
import dev.lambent.scheme.expander.TopLevelForm;
import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.library.StandardLibrary;
import dev.lambent.scheme.port.Console;
import dev.lambent.scheme.reader.SourceReader;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.runtime.Task;
import dev.lambent.scheme.runtime.UsageSink;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.JavaValues;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A Scheme environment: its definitions, libraries, access and limits. Creating one takes about a
 * microsecond, and what one defines no other sees.
 *
 * <pre>{@code
 * try (Interpreter scheme = Interpreter.create()) {
 *   scheme.define("rate", new BigDecimal("0.19"));
 *   scheme.eval("(define (tax x) (* x rate))");
 *   Object tax = scheme.call("tax", 250);
 * }
 * }</pre>
 *
 * <p>An evaluation that fails throws a {@link SchemeException}, and leaves the interpreter usable.
 * One that starts inside a builtin is part of the evaluation that called the builtin.
 *
 * <p>Thread-safe: several threads may evaluate at once. They share the globals, and the data in
 * them is no more synchronized than a Java field is. To keep them apart, use a {@link Script}.
 */
public final class Interpreter implements AutoCloseable {
  /** Null once closed, so that a host that still holds this holds nothing else. */
  private volatile @Nullable Engine engine;

  private Interpreter(Engine engine) {
    this.engine = engine;
  }

  /** Returns an interpreter with the defaults of {@link #builder}. */
  public static Interpreter create() {
    return builder().build();
  }

  /** Returns a builder that starts from the sandbox, the default limits and standard output. */
  public static Builder builder() {
    return new Builder();
  }

  /** Evaluates a program, and returns the value of its last form as a Java value. */
  public @Nullable Object eval(String source) {
    return eval(Source.of(source));
  }

  /** Evaluates a program, and returns the value of its last form as a Java value. */
  public @Nullable Object eval(Source source) {
    Engine open = engine();
    return HostCalls.toJava(run(open, HostCalls.fiberFor(open), source), open);
  }

  /**
   * Evaluates a program, and converts the value of its last form: see {@link #eval(Source, Class)}.
   */
  public <T> T eval(String source, Class<T> type) {
    return eval(Source.of(source), type);
  }

  /**
   * Evaluates a program, and converts the value of its last form. {@code java-null} and the
   * unspecified value give null, unless the type is primitive or {@code Optional}.
   *
   * @throws EvaluationException if the value does not convert to {@code type}
   */
  public <T> T eval(Source source, Class<T> type) {
    Engine open = engine();
    Fiber fiber = HostCalls.fiberFor(open);
    return Conversion.result(fiber, run(open, fiber, source), type);
  }

  private static Object run(Engine engine, Fiber fiber, Source source) {
    return HostCalls.run(fiber, engine.feed(source.forms(fiber), engine.topLevel));
  }

  /** Evaluates a program on {@code executor}: see {@link #evalAsync(Source, Executor)}. */
  public CompletableFuture<@Nullable Object> evalAsync(String source, Executor executor) {
    return evalAsync(Source.of(source), executor);
  }

  /**
   * Evaluates a program on {@code executor}, where {@code (await stage)} holds no thread. The
   * timeout starts when the program does, and goes on while it waits. The future fails with what
   * {@link #eval(Source)} would throw, or with the executor's refusal. Cancelling it, or completing
   * it in any other way, stops the program.
   */
  public CompletableFuture<@Nullable Object> evalAsync(Source source, Executor executor) {
    return AsyncRun.start(task(source), executor);
  }

  /** Returns an evaluation that takes steps only when it is given some. Nothing is read yet. */
  public Evaluation start(String source) {
    return start(Source.of(source));
  }

  /** Returns an evaluation that takes steps only when it is given some. Nothing is read yet. */
  public Evaluation start(Source source) {
    return new Evaluation(task(source));
  }

  private Task task(Source source) {
    Objects.requireNonNull(source, "source");
    Engine open = engine();
    return new Task(open, fiber -> open.feed(source.forms(fiber), open.topLevel));
  }

  /** Returns each datum of the text as a Java value, and evaluates nothing. */
  public List<Object> read(Source source) {
    List<Object> data = new ArrayList<>();
    for (Object datum :
        SourceReader.readData(source.text, source.tagBrackets, HostCalls.fiberFor(engine()))) {
      data.add(JavaValues.toJava(datum));
    }
    return data;
  }

  /** Evaluates one form that is given as data: from {@link #read}, or built with {@link Data}. */
  public @Nullable Object evalData(@Nullable Object form) {
    Engine open = engine();
    Fiber fiber = HostCalls.fiberFor(open);
    Syntax code = TopLevelForm.fromDatum(HostCalls.toScheme(form), fiber);
    return HostCalls.toJava(HostCalls.run(fiber, open.feed(List.of(code), open.topLevel)), open);
  }

  /** Defines a global variable. It shadows a builtin of the same name. */
  public void define(String name, @Nullable Object value) {
    engine().topLevel.define(Symbol.of(name), HostCalls.toScheme(value));
  }

  /**
   * Calls the procedure in a global variable with Java values, and returns a Java value.
   *
   * @throws NameException if the variable is unbound
   */
  public @Nullable Object call(String name, @Nullable Object... arguments) {
    Engine open = engine();
    Applicable procedure = GlobalsAdapter.procedureIn(open.topLevel.cell(Symbol.of(name)));
    Object result =
        HostCalls.call(HostCalls.fiberFor(open), procedure, HostCalls.allToScheme(arguments));
    return HostCalls.toJava(result, open);
  }

  /** Prepares a program to be run many times: see {@link #compile(Source)}. */
  public Script compile(String source) {
    return compile(Source.of(source));
  }

  /**
   * Prepares a program to be run many times. It is read and expanded now, with the macros that are
   * defined now, and the libraries that it imports are loaded. None of its own code runs.
   */
  public Script compile(Source source) {
    return new Script(source, new ScriptCode(source, engine()));
  }

  /**
   * Returns an implementation of an interface whose method {@code priceOf} calls the global
   * procedure {@code priceOf}, or else {@code price-of}, and converts the result. The procedure is
   * looked up at each call. A default method needs none.
   *
   * @throws IllegalArgumentException if {@code type} is not an interface, or is sealed
   */
  public <T> T implement(Class<T> type) {
    return new GlobalsAdapter(engine(), type).implement(type);
  }

  /**
   * Closes the files that scripts left open, and lets go of all definitions. Any later evaluation,
   * through a script or a procedure too, throws {@code IllegalStateException}. Evaluations that are
   * running go on, and the streams that the host gave stay open.
   */
  @Override
  public void close() {
    Engine open = engine;
    if (open != null) {
      engine = null;
      open.closed = true;
      open.libraryState().clear();
      open.closeFiles();
    }
  }

  Engine engine() {
    Engine open = engine;
    if (open == null) {
      throw new IllegalStateException("the interpreter is closed");
    }
    return open;
  }

  /**
   * Collects the settings of interpreters. It can build any number, and a later change does not
   * reach those already built. Several threads may build at once, while none changes it.
   */
  public static final class Builder {
    // The collections are replaced and never changed, so that interpreters can share them.
    private Map<Symbol, Object> builtins = Map.of();
    private Map<Symbol, Object> overKeywords = Map.of();
    private Map<String, Map<Symbol, Object>> libraries = Map.of();
    private List<Path> libraryPath = List.of();
    private List<String> commandLine = List.of();
    private Access access = Access.SANDBOX;
    private Limits limits = Limits.defaults();
    private Tier tier = Tier.AUTO;
    private int stackRoom = Context.DEFAULT_STACK_ROOM;
    private Writer output = StandardStreams.OUTPUT;
    private Writer error = StandardStreams.ERROR;
    private @Nullable Source language;
    private @Nullable Reader input;
    private @Nullable ClassLoader classLoader;
    private @Nullable Function<String, ? extends @Nullable Object> fallback;

    private @Nullable UsageSink usageSink;

    private Builder() {}

    /**
     * Adds a builtin that takes {@code count} arguments. It shadows a standard name.
     *
     * @throws IllegalArgumentException if the name is no identifier, or has been added already
     */
    public Builder builtin(String name, int count, BuiltinFunction function) {
      return builtin(name, count, count, function);
    }

    /**
     * The same, for {@code min} to {@code max} arguments; {@code Integer.MAX_VALUE} is no bound.
     */
    public Builder builtin(String name, int min, int max, BuiltinFunction function) {
      return add(
          Map.of(Declarations.builtinName(name), new FunctionBuiltin(name, min, max, function)));
    }

    /**
     * Adds the {@link Builtin} methods of an object, or the static ones of a {@code Class}. All
     * interpreters of this builder call the same object.
     *
     * @throws IllegalArgumentException if there are none, or one is declared wrongly
     */
    public Builder builtins(Object holder) {
      return add(Declarations.builtinsOf(holder));
    }

    private Builder add(Map<Symbol, Object> more) {
      builtins = joined(builtins, more, "builtin");
      for (Map.Entry<Symbol, Object> builtin : more.entrySet()) {
        if (HostTopLevel.isKeyword(builtin.getKey())) {
          overKeywords = joined(overKeywords, Map.ofEntries(builtin), "builtin");
        }
      }
      return this;
    }

    /** Adds a library, such as {@code (shop stock)}, of what {@link #builtins} would add. */
    public Builder library(String name, Object holder) {
      libraries =
          joined(
              libraries,
              Map.of(Declarations.libraryName(name), Declarations.builtinsOf(holder)),
              "library");
      return this;
    }

    private static <K, V> Map<K, V> joined(Map<K, V> earlier, Map<K, V> more, String kind) {
      Map<K, V> all = new LinkedHashMap<>(earlier);
      for (Map.Entry<K, V> entry : more.entrySet()) {
        if (all.put(entry.getKey(), entry.getValue()) != null) {
          throw new IllegalArgumentException(
              kind + " " + entry.getKey() + " has been added already");
        }
      }
      return all;
    }

    /**
     * Adds directories in which {@code (a b)} is found as {@code a/b.sld}. Scripts may import,
     * include and load from them under any access. The class path is searched after them.
     */
    public Builder libraryPath(Path... directories) {
      List<Path> all = new ArrayList<>(libraryPath);
      Collections.addAll(all, directories);
      libraryPath = List.copyOf(all);
      return this;
    }

    /** Sets what scripts may reach. The default is {@link Access#SANDBOX}. */
    public Builder access(Access access) {
      this.access = Objects.requireNonNull(access, "access");
      return this;
    }

    /** Sets what each evaluation may use. */
    public Builder limits(Limits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    /**
     * Sets what is told the {@link Usage} of each evaluation as it ends, whether in a value or an
     * error. It is called on the evaluating thread, before the host gets the outcome.
     */
    public Builder onUsage(Consumer<? super Usage> listener) {
      Objects.requireNonNull(listener, "listener");
      usageSink = (steps, nanos, memory) -> listener.accept(new Usage(steps, nanos, memory));
      return this;
    }

    /** Sets how code is run. The default is {@link Tier#AUTO}. */
    public Builder tier(Tier tier) {
      this.tier = Objects.requireNonNull(tier, "tier");
      return this;
    }

    /**
     * Sets how much of the Java stack an evaluation may use before it moves calls to the heap. More
     * makes deep recursion faster, but every thread that evaluates must have that much to spare.
     * The default, 200 KB, suits a stack of 512 KB.
     */
    public Builder javaStack(long bytes) {
      stackRoom = (int) Math.max(16, Math.min(Integer.MAX_VALUE, bytes / Context.BYTES_PER_DEPTH));
      return this;
    }

    /** Sets standard output, in place of {@code System.out}. Each evaluation flushes it. */
    public Builder output(Writer output) {
      this.output = Objects.requireNonNull(output, "output");
      return this;
    }

    /** Sets standard error, in place of {@code System.err}. Each evaluation flushes it. */
    public Builder error(Writer error) {
      this.error = Objects.requireNonNull(error, "error");
      return this;
    }

    /**
     * Sets standard input. Without it, only {@link Access#ALL} has any: {@code System.in}, as
     * UTF-8.
     */
    public Builder input(Reader input) {
      this.input = Objects.requireNonNull(input, "input");
      return this;
    }

    /**
     * Sets where classes and libraries are found. The default is the context class loader of the
     * thread that builds; with {@link Access#ALL}, that of the evaluating thread is tried next.
     */
    public Builder classLoader(ClassLoader classLoader) {
      this.classLoader = Objects.requireNonNull(classLoader, "classLoader");
      return this;
    }

    /** Sets what {@code (command-line)} returns: the name of the program, then its arguments. */
    public Builder commandLine(List<String> commandLine) {
      this.commandLine = List.copyOf(commandLine);
      return this;
    }

    /**
     * Sets what gives the value of a name that is unbound outside any library. It is asked at each
     * use, on the evaluating thread, and returns null to leave the name unbound.
     */
    public Builder fallback(Function<String, ? extends @Nullable Object> fallback) {
      this.fallback = Objects.requireNonNull(fallback, "fallback");
      return this;
    }

    /**
     * Makes scripts start from what some import sets give, such as {@code (scheme base) (shop
     * rules)}, in place of the standard names. They have the host's builtins too, and no {@code
     * import}. The libraries are loaded by {@link #build}.
     */
    public Builder language(String importSets) {
      language = Source.of("<language>", importSets);
      return this;
    }

    /**
     * Returns a new interpreter.
     *
     * @throws SchemeException if its {@link #language} cannot be imported
     */
    public Interpreter build() {
      Engine engine =
          new Engine(new HostTopLevel(language == null, builtins, fallback), access.permissions);
      for (Map.Entry<Symbol, Object> builtin : overKeywords.entrySet()) {
        engine.topLevel.define(builtin.getKey(), builtin.getValue());
      }
      if (classLoader != null) {
        engine.classLoader = classLoader;
      }
      engine.triesContextLoader = classLoader == null && access.permissions.allowsAll();
      engine.libraries.supply = new HostLibraries(libraries, engine.classLoader);
      engine.libraryPath = libraryPath;
      engine.commandLine = commandLine;
      engine.quota = limits.quota;
      engine.usageSink = usageSink;
      engine.compileThreshold = tier.threshold;
      engine.stackRoom = stackRoom;
      Reader reader =
          input == null && access.permissions.allowsAll() ? StandardStreams.input() : input;
      engine.console = new Console(reader, output, error);
      if (language != null) {
        importLanguage(engine, language);
      }
      return new Interpreter(engine);
    }

    private void importLanguage(Engine engine, Source importSets) {
      Fiber fiber = new Fiber(engine);
      List<Syntax> declaration = new ArrayList<>();
      declaration.add(CoreForm.IMPORT.identifier(StandardLibrary.INSTANCE));
      declaration.addAll(importSets.forms(fiber));
      Syntax form = ListSyntax.of(declaration, null, Span.NONE);
      HostCalls.run(fiber, engine.feed(List.of(form), engine.topLevel));
      for (Map.Entry<Symbol, Object> builtin : builtins.entrySet()) {
        engine.topLevel.define(builtin.getKey(), builtin.getValue());
      }
    }
  }
}
