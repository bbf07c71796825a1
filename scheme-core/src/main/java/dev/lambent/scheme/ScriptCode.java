package dev.lambent.scheme;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.compiler.Compiler;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.interpreter.Loader;
import dev.lambent.scheme.ir.Linkage;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Feed;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.runtime.Namespace;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.runtime.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The code of a {@link Script} for one interpreter. Immutable.
 *
 * <p>It is expanded against a top level of its own, whose cells are only templates: each run gives
 * the code a table with a cell for each. A name that the run neither receives nor changes gets the
 * interpreter's cell, and any other a fresh one. Closures hold the table of the run that made them.
 */
final class ScriptCode {
  /** The procedures that reach the top level by themselves. */
  private static final Set<String> REFLECTIVE = Set.of("eval", "load", "interaction-environment");

  final Engine engine;
  final TopLevel templates;
  final Prototype body;
  final Slot[] slots;

  /** Whether the script names one of those, and so may read or change any global. */
  final boolean evaluates;

  /**
   * One global name of the script.
   *
   * @param shared what the name means outside the script; null if a macro made it up
   */
  record Slot(Cell template, @Nullable Cell shared, boolean written) {
    Cell cellFor(Map<String, ? extends @Nullable Object> variables, boolean mayChange) {
      if (shared != null) {
        String name = template.name.name();
        Object value = variables.get(name);
        if (value != null || variables.containsKey(name)) {
          return Cell.holding(template.name, template.owner, HostCalls.toScheme(value));
        } else if (!written && !mayChange) {
          return shared;
        }
      }
      return new Cell(template.name, template.owner, shared);
    }
  }

  ScriptCode(Source source, Engine engine) {
    this(source, engine, new TopLevel(engine.topLevel));
  }

  /** Compiles against {@code templates}, which must be new. */
  ScriptCode(Source source, Engine engine, TopLevel templates) {
    this.engine = engine;
    this.templates = templates;
    List<Expr> forms = expand(source, engine, templates);
    Linkage linkage = new Linkage(templates);
    Expr all = forms.isEmpty() ? Expr.UNSPECIFIED : new Expr.Sequence(forms);
    body = new Loader(Compiler.INSTANCE).loadRelocatable(all, engine, linkage);
    List<Cell> cells = linkage.cells();
    slots = new Slot[cells.size()];
    boolean reflective = false;
    for (int i = 0; i < slots.length; i++) {
      slots[i] =
          new Slot(cells.get(i), SessionCell.beneath(cells.get(i).source()), linkage.isWritten(i));
      reflective |= REFLECTIVE.contains(cells.get(i).name.name());
    }
    evaluates = reflective;
  }

  /** Returns the code of a program, and makes its macros and imports in {@code topLevel}. */
  static List<Expr> expand(Source source, Engine engine, TopLevel topLevel) {
    List<Expr> forms = new ArrayList<>();
    // Expansion runs libraries and macros, so it is an evaluation, though one with no forms.
    HostCalls.run(
        HostCalls.fiberFor(engine),
        new Feed() {
          @Override
          public @Nullable Applicable next(Fiber fiber) {
            forms.addAll(engine.feed(source.forms(fiber), topLevel).expandAll(fiber));
            return null;
          }
        });
    return forms;
  }

  Object run(Fiber fiber, Map<String, ? extends @Nullable Object> variables) {
    RunTopLevel own = new RunTopLevel(this, variables);
    Namespace outer = fiber.topLevel;
    fiber.topLevel = own;
    try {
      return HostCalls.call(fiber, own.program(), new Object[0]);
    } finally {
      fiber.topLevel = outer;
    }
  }

  /** Returns a run that has not started, and that will not read {@code variables} again. */
  Task task(Map<String, ? extends @Nullable Object> variables) {
    RunTopLevel own =
        new RunTopLevel(
            this, evaluates ? new HashMap<String, @Nullable Object>(variables) : variables);
    return Task.calling(engine, own.program(), own);
  }
}
