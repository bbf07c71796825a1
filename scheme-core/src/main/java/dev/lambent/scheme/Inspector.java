package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.expander.Keyword;
import dev.lambent.scheme.port.TextOutput;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.tools.Checker;
import dev.lambent.scheme.tools.Completion;
import dev.lambent.scheme.tools.Listings;
import dev.lambent.scheme.tools.Manual;
import dev.lambent.scheme.tools.TracedProcedure;
import dev.lambent.scheme.tools.Tracing;
import dev.lambent.scheme.tools.ValueReports;
import dev.lambent.scheme.value.PrettyPrinter;
import dev.lambent.scheme.value.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What a tool such as a REPL or an editor needs from an interpreter: the value of each form,
 * checks, listings, tracing, and help with names. The text of listings and traces is for people,
 * and may change between versions. Not thread-safe.
 *
 * <p>Checks and listings define nothing in the interpreter, and run neither the program nor its
 * libraries. Only macro transformers run, and the definitions that they use, under the
 * interpreter's access and limits.
 */
public final class Inspector {
  private final Interpreter interpreter;

  /** Creates an inspector that serves until {@code interpreter} is closed. */
  public Inspector(Interpreter interpreter) {
    this.interpreter = Objects.requireNonNull(interpreter, "interpreter");
  }

  /**
   * One meaning of a name. Immutable and thread-safe.
   *
   * @param usage how it is called, as in {@code (car pair)}
   * @param libraries the standard libraries that export it
   * @param bound whether the name has this meaning now, or would need an import
   */
  public record Entry(
      String name, String usage, String description, List<String> libraries, boolean bound) {
    /** Copies the list. */
    public Entry {
      libraries = List.copyOf(libraries);
    }
  }

  /** A value of a top-level form, just as the script has it. Not thread-safe. */
  public static final class Result {
    private final Object value;
    private final boolean last;
    private final Fiber fiber;

    private Result(Object value, boolean last, Fiber fiber) {
      this.value = value;
      this.last = last;
      this.fiber = fiber;
    }

    /** Returns whether the form is the last of its source. */
    public boolean isLast() {
      return last;
    }

    /**
     * Writes the value and a newline to the interpreter's output, within the limits of the
     * evaluation, which must still be running.
     *
     * @param width the columns to lay it out for, or 0 for a single line
     */
    public void print(int width) {
      TextOutput output = fiber.console.output();
      if (width > 0) {
        PrettyPrinter.print(value, width, fiber, output.sink(fiber));
      } else {
        Printer.print(value, Printer.Style.WRITE, fiber, output.sink(fiber));
      }
      output.write(fiber, "\n");
    }

    /** Defines a global variable as the value. */
    public void define(String name) {
      Engine.of(fiber).topLevel.define(Symbol.of(name), value);
    }
  }

  /** Evaluates a program, and gives {@code results} each value of each form that has any. */
  public void eval(Source source, Consumer<Result> results) {
    Engine engine = interpreter.engine();
    Fiber fiber = HostCalls.fiberFor(engine);
    ValueReports.Listener listener =
        new ValueReports.Listener() {
          @Override
          public void accept(Object value, boolean ofLastForm, Fiber running) {
            results.accept(new Result(value, ofLastForm, running));
          }
        };
    HostCalls.run(fiber, new ValueReports(engine, source.forms(fiber), listener));
  }

  /**
   * Returns the syntax errors and unbound names of a program, by position. A name that is defined
   * anywhere at top level is bound. Of the syntax errors in one form, only the first is found.
   */
  public List<SchemeException> check(Source source) {
    Engine engine = interpreter.engine();
    return rehearse(fiber -> Checker.check(engine, fiber, source.text, source.tagBrackets));
  }

  /**
   * Returns each form of a program as Scheme with no macros, laid out for {@code width} columns.
   */
  public List<String> expand(Source source, int width) {
    return rehearse(fiber -> listings(source, fiber).expanded(width));
  }

  /** Returns the intermediate code of each procedure of a program. */
  public List<String> ir(Source source) {
    return rehearse(fiber -> listings(source, fiber).ir());
  }

  /**
   * Gives {@code sink} the name and the class file of each procedure of a program, as the compiler
   * would make it before the procedure has ever run.
   */
  public void classFiles(Source source, BiConsumer<String, byte[]> sink) {
    rehearse(
        fiber -> {
          listings(source, fiber).classFiles(sink);
          return List.of();
        });
  }

  private Listings listings(Source source, Fiber fiber) {
    return new Listings(interpreter.engine(), fiber, source.forms(fiber));
  }

  /** Does {@code work} as an evaluation, since it may run transformers. */
  private <T> List<T> rehearse(Function<Fiber, List<T>> work) {
    List<T> results = new ArrayList<>();
    HostCalls.run(
        HostCalls.fiberFor(interpreter.engine()),
        fiber -> {
          results.addAll(work.apply(fiber));
          return null;
        });
    return List.copyOf(results);
  }

  /** Makes all code that is evaluated from now on show its calls and results on standard error. */
  public void traceAll() {
    interpreter.engine().rewriter = Tracing::rewrite;
  }

  /**
   * Starts or stops showing the calls of a global procedure. A new definition stops it too.
   *
   * @return false if the variable holds no procedure
   */
  public boolean trace(String name, boolean traced) {
    return TracedProcedure.set(interpreter.engine().topLevel, Symbol.of(name), traced);
  }

  /** Describes each bound name, and each standard one, that contains {@code part}. */
  public List<Entry> search(String part) {
    return new Manual(interpreter.engine().topLevel)
        .search(part).stream()
            .map(
                page ->
                    new Entry(
                        page.name(),
                        page.usage(),
                        page.description(),
                        page.libraries(),
                        page.bound()))
            .toList();
  }

  /** Returns the bound names and the allowed Java members that begin with {@code prefix}. */
  public List<String> complete(String prefix) {
    return new Completion(interpreter.engine()).of(prefix);
  }

  /** Returns whether a name is a special form or a macro. */
  public boolean isKeyword(String name) {
    return interpreter.engine().topLevel.find(Symbol.of(name)) instanceof Keyword;
  }
}
