package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.expander.Keyword;
import dev.lambent.scheme.interpreter.Loader;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.HostCalls;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives the code of a {@link Script} its cells for a run in a {@link Workspace}. Immutable. */
final class ScriptLinker {
  final Source source;
  final ScriptCode code;

  /** Whether the script leaves nothing behind, and so needs only the values of its variables. */
  final boolean onlyReads;

  private final boolean declares;

  /** For each slot, whether it has a name. If not, a macro made it up. */
  private final boolean[] named;

  ScriptLinker(Source source, ScriptCode code) {
    this.source = source;
    this.code = code;
    declares = code.templates.hasDeclarations();
    named = new boolean[code.slots.length];
    boolean reads = !declares && !code.evaluates;
    for (int i = 0; i < named.length; i++) {
      ScriptCode.Slot slot = code.slots[i];
      Symbol name = slot.template().name;
      named[i] = code.templates.cell(name) == slot.template();
      reads &= slot.shared() != null && !slot.written();
    }
    onlyReads = reads;
  }

  /** Links a script that {@link #onlyReads}. This takes no lock, and writes to nothing shared. */
  Closure linkToValues(
      Map<String, ? extends @Nullable Object> variables,
      @Nullable Map<String, ? extends @Nullable Object> defaults) {
    Cell[] table = new Cell[named.length];
    for (int i = 0; i < table.length; i++) {
      ScriptCode.Slot slot = code.slots[i];
      Cell template = slot.template();
      Object value = Session.valueIn(variables, defaults, template.name.name());
      Sessions.resumeForeign(value, code.engine, variables, defaults);
      table[i] =
          value == Session.ABSENT
              ? Objects.requireNonNull(slot.shared())
              : Cell.holding(template.name, template.owner, HostCalls.toScheme(value));
    }
    return Loader.link(code.body, table);
  }

  /** Returns null if the code will not do, because it takes a macro there for a variable. */
  @Nullable Closure linkTo(Session session) {
    session.catchUp(this);
    Cell[] table = new Cell[named.length];
    for (int i = 0; i < table.length; i++) {
      ScriptCode.Slot slot = code.slots[i];
      Symbol name = slot.template().name;
      if (named[i]
          && (slot.shared() == null || session.hasDeclarations())
          && session.find(name) instanceof Keyword) {
        return null;
      }
      table[i] = named[i] ? session.cell(name) : new Cell(name, session);
      Cell imported = slot.shared();
      if (imported != null && imported.owner != code.engine.topLevel) {
        table[i].importFrom(imported);
      }
    }
    if (declares) {
      session.declareLater(this);
    }
    return Loader.link(code.body, table);
  }

  /**
   * The script's own macros refer to template cells, so it is expanded again to make them there.
   */
  void declareIn(Session session) {
    if (code.templates.hasMacros()) {
      ScriptCode.expand(source, code.engine, session);
    } else {
      code.templates.repeatImportsIn(session);
    }
  }
}
