package dev.lambent.scheme.engine;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.library.Libraries;
import dev.lambent.scheme.library.Program;
import dev.lambent.scheme.library.SourceFinder;
import dev.lambent.scheme.library.StandardLibrary;
import dev.lambent.scheme.reader.SourceReader;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Permissions;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An interpreter: its top level and its libraries. Set it up before the first evaluation. */
public class Engine extends Context {
  public final TopLevel topLevel;
  public final Libraries libraries = new Libraries();

  /** The folders in which libraries and included files are searched for. */
  public List<Path> libraryPath = List.of();

  /** Where libraries are searched for after that. */
  public ClassLoader classLoader = defaultClassLoader();

  /** What a tool does to each form between its expansion and its run. */
  public volatile @Nullable UnaryOperator<Expr> rewriter;

  /** Whether a class that is not there is looked for in the running thread's context loader. */
  public boolean triesContextLoader;

  /** Creates an interpreter for trusted code, with the standard names alone. */
  public Engine() {
    this(new TopLevel(StandardLibrary.INSTANCE.defaults), Permissions.ALL);
  }

  public Engine(TopLevel topLevel, Permissions permissions) {
    this.topLevel = topLevel;
    this.permissions = permissions;
  }

  private static ClassLoader defaultClassLoader() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return loader != null ? loader : ClassLoader.getSystemClassLoader();
  }

  /** Returns the interpreter that a builtin was called in. */
  public static Engine of(Fiber fiber) {
    if (fiber.context instanceof Engine engine) {
      return engine;
    }
    throw Fault.of("needs an interpreter, but was called from outside any");
  }

  /** Reads all of {@code source}, evaluates it, and returns the Scheme value of its last form. */
  public Object eval(SourceText source) {
    Fiber fiber = new Fiber(this);
    return fiber.run(feed(SourceReader.readAll(source, false, fiber), topLevel));
  }

  /** Returns {@code forms} as a program for one fiber to run in {@code environment}. */
  public Program feed(List<Syntax> forms, TopLevel environment) {
    return feed(forms, environment, libraries);
  }

  /** The same, for a program that is to find and define libraries in {@code known}. */
  public Program feed(List<Syntax> forms, TopLevel environment, Libraries known) {
    Program program = new Program(forms, environment, this, known, finder());
    program.rewriter = rewriter;
    return program;
  }

  /** Returns the forms of the file that {@code load} means by {@code name}. */
  public List<Syntax> readFile(String name, Meter meter) {
    return SourceReader.readAll(finder().file(name, null), false, meter);
  }

  @Override
  protected List<Object> roots() {
    List<Object> roots = super.roots();
    roots.add(topLevel);
    roots.add(libraries);
    return roots;
  }

  private SourceFinder finder() {
    return new SourceFinder(libraryPath, classLoader, permissions);
  }
}
