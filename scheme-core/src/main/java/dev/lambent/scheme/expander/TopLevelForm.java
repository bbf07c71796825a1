package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.ToSyntax;
import dev.lambent.scheme.value.Meter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One form of a program, or the body of a library, on its way to being code.
 *
 * <p>It is scanned for definitions first, so that the forms of a {@code begin} may refer to each
 * other, and mostly becomes a single expression. The scan pauses, for what came before to be
 * expanded and run, where the order matters: at an {@code import} or {@code define-library}, where
 * a keyword gets another meaning, and before a transformer procedure runs, since that may call what
 * was defined before it.
 *
 * <p>A keyword that is defined as a variable keeps its meaning until the definition has run, so
 * that an error in the value does not lose it.
 */
public final class TopLevelForm extends DefinitionScanner {
  /** A scanned form: a definition with the cells of its names, or else an expression. */
  private record Step(
      @Nullable Definition definition, List<Cell> cells, @Nullable Syntax expression) {}

  /** A name with the meaning that it had, and gets back if the form cannot be expanded. */
  private record Change(Global name, @Nullable Binding before) {}

  private final TopLevel topLevel;
  private final ArrayDeque<Step> steps = new ArrayDeque<>(2);
  private final List<Change> changes = new ArrayList<>();

  /** The keywords that definitions replace, while those are not known to have run. */
  private final List<Change> replacedKeywords = new ArrayList<>(0);

  /** The last step that was handed out to be run. */
  private @Nullable Step running;

  /** Whether what was scanned last left no step, so that the value is unspecified. */
  private boolean endsWithoutValue;

  /** Whether each step must have run before the next is expanded. */
  private boolean stepwise;

  private boolean hasTransformerProcedure;

  /** Prepares to expand one form of a program. */
  public TopLevelForm(Syntax form, TopLevel topLevel, Host host, Fiber fiber) {
    super(new Expander(topLevel, host, fiber, form.span));
    this.topLevel = topLevel;
    waiting.push(form);
  }

  /** Prepares to expand the body of the library at {@code span}. */
  public TopLevelForm(List<Syntax> body, Span span, TopLevel topLevel, Host host, Fiber fiber) {
    super(new Expander(topLevel, host, fiber, span));
    this.topLevel = topLevel;
    stepwise = true;
    splice(body);
  }

  /** Returns data as a form, within the limits of expansion. */
  public static Syntax fromDatum(Object datum, Meter meter) {
    return new ToSyntax(Span.NONE, new Effort(meter, Span.NONE)).convert(datum);
  }

  /**
   * Returns the meter for work that this form causes, which holds it to the limits of expansion.
   */
  public Meter meter() {
    return expander.effort;
  }

  public boolean isDone() {
    return waiting.isEmpty() && steps.isEmpty() && replacedKeywords.isEmpty();
  }

  /**
   * Takes the {@code import} or {@code define-library} that is next, for the caller to carry out.
   */
  public @Nullable Form takeDeclaration() {
    Syntax next = waiting.peek();
    if (next != null
        && steps.isEmpty()
        && replacedKeywords.isEmpty()
        && operatorOf(next) instanceof CoreForm kind
        && isDeclaration(kind)) {
      return new Form(kind, (ListSyntax) waiting.pop());
    }
    return null;
  }

  private static boolean isDeclaration(CoreForm kind) {
    return kind == CoreForm.IMPORT || kind == CoreForm.DEFINE_LIBRARY;
  }

  /** Returns the code up to the next pause. It must have run before this is called again. */
  public Expr next() {
    boolean expanded = false;
    try {
      replaceKeywords();
      if (steps.isEmpty()) {
        scanUntilPause();
      }
      List<Expr> code = new ArrayList<>();
      while (!steps.isEmpty() && (code.isEmpty() || (!stepwise && replacedKeywords.isEmpty()))) {
        running = steps.remove();
        code.add(expand(running));
      }
      if (endsWithoutValue && steps.isEmpty()) {
        code.add(Expander.unspecified());
      }
      expanded = true;
      return Expander.inOrder(code);
    } catch (LimitException stopped) {
      throw expander.effort.locate(stopped);
    } finally {
      expander.effort.close();
      for (int i = changes.size() - 1; !expanded && i >= 0; i--) {
        changes.get(i).name.meaning = changes.get(i).before;
      }
      changes.clear();
      for (Change keyword : replacedKeywords) {
        keyword.name.meaning = keyword.before;
      }
    }
  }

  /** Makes the replaced keywords variables: for good, if their definition has just run. */
  private void replaceKeywords() {
    for (int i = replacedKeywords.size() - 1; i >= 0; i--) {
      Global name = replacedKeywords.get(i).name;
      name.meaning = name;
      if (running != null && running.cells.contains(name.cell)) {
        replacedKeywords.remove(i);
        endsWithoutValue |= steps.isEmpty();
      }
    }
  }

  private void scanUntilPause() {
    while (!waiting.isEmpty()) {
      Syntax form = waiting.element();
      Binding operator = operatorOf(form);
      if (operator instanceof Keyword keyword && mustPauseAt(keyword, (ListSyntax) form)) {
        return;
      } else if (operator instanceof Global global && steps.isEmpty()) {
        checkCase(global, (ListSyntax) form);
      }
      waiting.pop();
      if (operator != CoreForm.UNDEF
          || !undefineKeyword(new Form(CoreForm.UNDEF, (ListSyntax) form))) {
        scan(form, operator);
      }
    }
  }

  /** Reports {@code (DEFINE ...)} before its operands give a more puzzling error. */
  private void checkCase(Global operator, ListSyntax form) {
    String name = operator.cell.name.name();
    if (!name.isEmpty()
        && Character.isUpperCase(name.charAt(0))
        && topLevel.find(Symbol.of(name.toLowerCase(Locale.ROOT))) instanceof Keyword
        && operator.cell.get() == null
        && operator.meaning == null
        && topLevel.fallback(operator.cell.name) == null) {
      throw form.items.get(0).span.mark(operator.cell.unbound(List.of()));
    }
  }

  private boolean mustPauseAt(Keyword keyword, ListSyntax form) {
    if (!(keyword instanceof CoreForm kind)) {
      return hasTransformerProcedure && runsCode(keyword) && !steps.isEmpty();
    } else if (isDeclaration(kind)) {
      return true;
    } else if (steps.isEmpty() || form.items.size() < 2) {
      return false;
    }
    Syntax target = form.items.get(1);
    Identifier name =
        target instanceof ListSyntax header
            ? header.head()
            : target instanceof Identifier plain ? plain : null;
    Binding meaning = name == null ? null : meaningHere(name);
    return switch (kind) {
      case DEFINE, UNDEF -> meaning instanceof Keyword;
      case DEFINE_SYNTAX ->
          meaning != null
              || operatorOf(form.items.get(form.items.size() - 1)) != CoreForm.SYNTAX_RULES;
      case DEFINE_MACRO -> true;
      default -> false;
    };
  }

  private static boolean runsCode(Keyword keyword) {
    return keyword instanceof ProcedureMacro || keyword instanceof DataMacro;
  }

  /** Returns the binding that a definition of {@code name} would replace. */
  private @Nullable Binding meaningHere(Identifier name) {
    return name.renaming == null
        ? topLevel.find(name.symbol)
        : (Binding) name.renaming.alias().topLevelBinding;
  }

  @Override
  void define(Definition definition) {
    List<Cell> cells = new ArrayList<>(definition.names.size());
    Set<Object> keys = new HashSet<>();
    for (Identifier name : definition.names) {
      if (!keys.add(name.key())) {
        throw definition.form.error(name.brief() + " is bound twice", name);
      }
      if (name.renaming == null && meaningHere(name) instanceof Keyword) {
        Global keyword = topLevel.global(name.symbol);
        replacedKeywords.add(new Change(keyword, keyword.meaning));
      }
      cells.add(declareVariable(name).cell);
    }
    add(new Step(definition, cells, null));
  }

  private Global declareVariable(Identifier name) {
    expander.effort.nodes(2);
    if (name.renaming == null) {
      Global global = topLevel.global(name.symbol);
      change(global, global);
      return global;
    }
    Global hidden =
        meaningHere(name) instanceof Global known
            ? known
            : new Global(topLevel.createHiddenCell(name.symbol));
    name.renaming.alias().topLevelBinding = hidden;
    return hidden;
  }

  @Override
  void defineKeyword(Form form) {
    Identifier name = Transformers.nameIn(form);
    Keyword keyword = Transformers.definedBy(expander, form);
    hasTransformerProcedure |= runsCode(keyword);
    stepwise |= hasTransformerProcedure;
    if (name.renaming == null) {
      change(topLevel.global(name.symbol), keyword);
      topLevel.macros = true;
    } else {
      name.renaming.alias().topLevelBinding = keyword;
    }
    endsWithoutValue = true;
  }

  /** Does an {@code undef} if it names a keyword, which leaves nothing to do at run time. */
  private boolean undefineKeyword(Form form) {
    if (form.operand(0) instanceof Identifier name && meaningHere(name) instanceof Keyword) {
      declareVariable(name).cell.undefine();
      endsWithoutValue = true;
      return true;
    }
    return false;
  }

  private void change(Global name, Binding meaning) {
    changes.add(new Change(name, name.meaning));
    name.meaning = meaning;
  }

  @Override
  void addExpression(Syntax expression) {
    add(new Step(null, List.of(), expression));
  }

  private void add(Step step) {
    steps.add(step);
    endsWithoutValue = false;
  }

  private Expr expand(Step step) {
    Definition definition = step.definition;
    if (definition == null) {
      return expander.expand(Objects.requireNonNull(step.expression));
    }
    List<Expr> inits = definition.inits(expander);
    List<Expr> values = definition.values(inits);
    List<Expr> defines = new ArrayList<>(values.size());
    for (int i = 0; i < values.size(); i++) {
      defines.add(new Expr.Define(step.cells.get(i), values.get(i), definition.names.get(i).span));
    }
    return definition.around(inits, Expander.inOrder(defines));
  }
}
