package dev.lambent.scheme.library;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.compiler.Compiler;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.expander.Binding;
import dev.lambent.scheme.expander.CoreForm;
import dev.lambent.scheme.expander.Environment;
import dev.lambent.scheme.expander.Form;
import dev.lambent.scheme.expander.Host;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.expander.TopLevelForm;
import dev.lambent.scheme.interpreter.Loader;
import dev.lambent.scheme.reader.SourceReader;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Feed;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The forms of a program, with the bodies of the libraries that it imports put in between.
 *
 * <p>Loading a library needs code to run, and that happens on the program's own fiber, between two
 * calls of {@link #next}. So what remains to be done is kept as a stack of tasks, not on the Java
 * stack. An error abandons them all, and a library is registered only by the last of its tasks.
 */
public final class Program implements Feed, Host {
  private final Context context;
  private final Libraries libraries;
  private final SourceFinder finder;
  private final ArrayDeque<Task> tasks = new ArrayDeque<>(4);

  /** What a tool does to each form between its expansion and its run. */
  public @Nullable UnaryOperator<Expr> rewriter;

  public Program(
      List<Syntax> forms,
      TopLevel topLevel,
      Context context,
      Libraries libraries,
      SourceFinder finder) {
    this.context = context;
    this.libraries = libraries;
    this.finder = finder;
    if (!forms.isEmpty()) {
      tasks.push(new Forms(forms, null, topLevel));
    }
  }

  @Override
  public @Nullable Applicable next(Fiber fiber) {
    try {
      Expr code = nextCode(fiber);
      return code == null ? null : load(rewriter == null ? code : rewriter.apply(code));
    } catch (OutOfMemoryError e) {
      tasks.clear();
      throw fiber.stop(LimitException.Limit.MEMORY, "the Java heap is full");
    }
  }

  /** Returns whether the form that {@link #next} gave was the last. */
  public boolean isDone() {
    return tasks.isEmpty();
  }

  /** Returns the code of the program's own forms without running it. Its libraries do run. */
  public List<Expr> expandAll(Fiber fiber) {
    List<Expr> own = new ArrayList<>();
    for (Expr code = nextCode(fiber); code != null; code = nextCode(fiber)) {
      if (loading().isEmpty()) {
        own.add(code);
      } else {
        fiber.callBack(load(code), new Object[0]);
      }
    }
    return own;
  }

  /** Returns the next code, a library's or the program's own, or null at the end. */
  public @Nullable Expr nextCode(Fiber fiber) {
    try {
      Expr code = null;
      while (code == null && !tasks.isEmpty()) {
        fiber.work(1);
        code = tasks.element().advance(fiber);
      }
      return code;
    } catch (RuntimeException e) {
      tasks.clear();
      throw e;
    }
  }

  /** Returns the names of the libraries that are being loaded, outermost first. */
  private List<String> loading() {
    List<String> names = new ArrayList<>();
    for (Task task : tasks) {
      if (task instanceof Registration registration) {
        names.add(registration.definition.name.toString());
      }
    }
    Collections.reverse(names);
    return names;
  }

  private void define(LibraryDefinition definition, boolean replace) {
    TopLevel home = TopLevel.ofLibrary();
    tasks.push(new Registration(definition, home, replace));
    if (!definition.body.isEmpty()) {
      tasks.push(new Forms(definition.body, definition.span, home));
    }
    tasks.push(new Imports(definition.imports, home));
  }

  /** Starts to load a library from its file. */
  private void defineFromFile(LibraryName name, Meter meter) {
    List<String> chain = loading();
    if (chain.contains(name.toString())) {
      chain.add(name.toString());
      throw name.span.syntaxError(
          "import: a library cannot import itself: "
              + String.join(
                  " imports ", chain.subList(chain.indexOf(name.toString()), chain.size())));
    }
    SourceText file;
    try {
      file = finder.library(name);
    } catch (Fault fault) {
      throw failure("import", fault, name.span);
    }
    if (file == null) {
      if (libraries.discover(name)) {
        return;
      }
      throw libraries.unknown(name);
    }
    for (Syntax syntax : SourceReader.readAll(file, false, meter)) {
      if (!(syntax instanceof ListSyntax list
          && list.items.size() > 1
          && list.items.get(0) instanceof Identifier head
          && head.symbol.name().equals("define-library"))) {
        throw syntax.span.syntaxError(
            "expected (define-library " + name + " ...), got " + syntax.brief());
      } else if (LibraryName.of(list.items.get(1)).toString().equals(name.toString())) {
        define(new LibraryDefinition(new Form(CoreForm.DEFINE_LIBRARY, list), this, meter), false);
        return;
      }
    }
    throw name.span.syntaxError("import: " + file.name() + " does not define the library " + name);
  }

  private static EvaluationException failure(String form, Fault fault, Span at) {
    return at.mark(new EvaluationException(fault.in(form).getMessage(), fault, null));
  }

  @Override
  public Environment standard() {
    return StandardLibrary.INSTANCE;
  }

  @Override
  public List<Syntax> include(String name, Span from, boolean foldCase, Meter meter) {
    SourceText file;
    try {
      file = finder.file(name, from.source());
    } catch (Fault fault) {
      throw failure("include", fault, from);
    }
    for (SourceText outer = from.source(); outer != null; outer = outer.includer()) {
      if (SourceFinder.isSameFile(outer, file)) {
        throw from.syntaxError("include: " + name + " includes itself");
      }
    }
    meter.allocate(file.text().length());
    return SourceReader.readAll(file.includedBy(from.source()), foldCase, meter);
  }

  @Override
  public boolean hasFeature(Symbol feature) {
    return Features.has(feature);
  }

  @Override
  public boolean hasLibrary(Syntax syntax) {
    LibraryName name = LibraryName.of(syntax);
    return libraries.exports(name) != null || finder.hasLibrary(name) || libraries.discover(name);
  }

  @Override
  public Applicable load(Expr code) {
    return new Loader(Compiler.INSTANCE).load(code, context);
  }

  /** Something that remains to be done. It takes itself off the stack when it is done. */
  private interface Task {
    /** Takes a step, and returns the code that must run before the next step, if there is any. */
    @Nullable Expr advance(Fiber fiber);
  }

  /** Expands forms one by one, or all together if they are the body of a library. */
  private final class Forms implements Task {
    private final List<Syntax> forms;
    private final @Nullable Span library;
    private final TopLevel topLevel;
    private int taken;
    private @Nullable TopLevelForm current;

    Forms(List<Syntax> forms, @Nullable Span library, TopLevel topLevel) {
      this.forms = forms;
      this.library = library;
      this.topLevel = topLevel;
    }

    @Override
    public @Nullable Expr advance(Fiber fiber) {
      TopLevelForm form = current;
      if (form == null || form.isDone()) {
        form =
            library == null
                ? new TopLevelForm(forms.get(taken), topLevel, Program.this, fiber)
                : new TopLevelForm(forms, library, topLevel, Program.this, fiber);
        taken = library == null ? taken + 1 : forms.size();
        current = form;
      }
      Form declaration = form.takeDeclaration();
      Expr code = declaration == null ? form.next() : null;
      if (form.isDone() && taken == forms.size()) {
        tasks.pop();
      }
      if (declaration != null && declaration.kind == CoreForm.IMPORT) {
        tasks.push(new Imports(ImportSet.allOf(declaration), topLevel));
      } else if (declaration != null) {
        define(new LibraryDefinition(declaration, Program.this, form.meter()), true);
      }
      return code;
    }
  }

  /** Loads the libraries that are missing, and then imports from all of them or from none. */
  private final class Imports implements Task {
    private final List<ImportSet> sets;
    private final TopLevel topLevel;
    private final Map<Symbol, Binding> selected = new LinkedHashMap<>();
    private int taken;

    Imports(List<ImportSet> sets, TopLevel topLevel) {
      this.sets = sets;
      this.topLevel = topLevel;
    }

    @Override
    public @Nullable Expr advance(Fiber fiber) {
      for (; taken < sets.size(); taken++) {
        ImportSet set = sets.get(taken);
        Map<Symbol, Binding> exports = libraries.exports(set.library);
        if (exports == null) {
          defineFromFile(set.library, fiber);
          return null;
        }
        fiber.work(exports.size());
        selected.putAll(set.select(exports, fiber));
      }
      for (Map.Entry<Symbol, Binding> entry : selected.entrySet()) {
        topLevel.importBinding(entry.getKey(), entry.getValue());
      }
      return finish();
    }
  }

  /** Makes a library known, once its body has run. */
  private final class Registration implements Task {
    final LibraryDefinition definition;
    private final TopLevel home;
    private final boolean replace;

    Registration(LibraryDefinition definition, TopLevel home, boolean replace) {
      this.definition = definition;
      this.home = home;
      this.replace = replace;
    }

    @Override
    public @Nullable Expr advance(Fiber fiber) {
      if (replace) {
        libraries.define(definition.name, definition.exports(home));
      } else {
        libraries.defineIfAbsent(definition.name, definition.exports(home));
      }
      return finish();
    }
  }

  /** Ends a declaration. If it ends the program too, it gives that its unspecified value. */
  private @Nullable Expr finish() {
    tasks.pop();
    return tasks.isEmpty() ? Expr.UNSPECIFIED : null;
  }
}
