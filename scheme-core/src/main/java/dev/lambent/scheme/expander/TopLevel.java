package dev.lambent.scheme.expander;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.value.Noun;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The global names of a program or a library. Thread-safe.
 *
 * <p>Each variable that code mentions gets a cell of its own here, which shows the imported or
 * inherited cell until it is defined or assigned. So earlier code sees a later definition, and no
 * other top level does. A name keeps its cell while it is a macro.
 */
@Noun("an environment")
public class TopLevel implements Environment {
  private final @Nullable Environment outer;
  private final boolean library;
  private final ConcurrentHashMap<Symbol, Global> globals = new ConcurrentHashMap<>();
  private boolean imports;
  boolean macros;

  /**
   * Creates a top level that inherits the names of {@code outer}: the standard ones, or those of a
   * parent top level, as they change. With null it has only what it imports.
   */
  public TopLevel(@Nullable Environment outer) {
    this(outer, false);
  }

  private TopLevel(@Nullable Environment outer, boolean library) {
    this.outer = outer;
    this.library = library;
  }

  /** Returns the top level for the body of a {@code define-library}. */
  public static TopLevel ofLibrary() {
    return new TopLevel(null, true);
  }

  @Override
  public final boolean hasConstantPairs() {
    return library;
  }

  /** Makes the cell for a name, which is to show {@code source} until it gets a value. */
  protected Cell createCell(Symbol name, @Nullable Cell source) {
    return new Cell(name, this, source);
  }

  /** Makes the cell for a definition that a macro introduced, which no other code can name. */
  protected Cell createHiddenCell(Symbol name) {
    return new Cell(name, this);
  }

  /** Returns the cell of a variable, which may be unbound. */
  public final Cell cell(Symbol name) {
    return global(name).cell;
  }

  /**
   * Defines a variable for the host. It shadows a standard name, and still does when a script
   * imports the library that has it.
   */
  public final void define(Symbol name, Object value) {
    Global global = global(name);
    if (global.meaning != null || lookUp(name) instanceof Keyword) {
      global.meaning = global;
    }
    global.cell.define(value);
  }

  /** Binds {@code name} to what a library exports. */
  public final void importBinding(Symbol name, Binding exported) {
    if (inherits(name, exported)) {
      return;
    }
    Global global = global(name);
    global.meaning = exported;
    imports = true;
    if (exported instanceof Global variable) {
      global.cell.importFrom(variable.cell);
    }
  }

  /** Returns whether a keyword has been defined here, or a name imported that was not inherited. */
  public final boolean hasDeclarations() {
    return imports || macros;
  }

  /** Returns whether a keyword has been defined here. */
  public final boolean hasMacros() {
    return macros;
  }

  /** Gives {@code other} what was imported here. This must have no macros of its own. */
  public final void repeatImportsIn(TopLevel other) {
    for (Global global : globals.values()) {
      Binding meaning = global.meaning;
      if (meaning != null && meaning != global) {
        other.importBinding(global.cell.name, meaning);
      }
    }
  }

  private boolean inherits(Symbol name, Binding binding) {
    Global global = globals.get(name);
    return (global == null || global.meaning == null)
        && outer != null
        && outer.find(name) == binding;
  }

  @Override
  public final @Nullable Binding find(Symbol name) {
    Global global = globals.get(name);
    Binding meaning = global == null ? null : global.meaning;
    return meaning != null || outer == null ? meaning : outer.find(name);
  }

  @Override
  public final Binding lookUp(Symbol name) {
    Global global = globals.get(name);
    if (global == null) {
      Binding inherited = inherited(name);
      return inherited instanceof Keyword ? inherited : add(name, inherited);
    }
    Binding meaning = global.meaning;
    if (meaning == null) {
      return outer instanceof TopLevel parent && parent.lookUp(name) instanceof Keyword keyword
          ? keyword
          : global;
    }
    return meaning instanceof Global ? global : meaning;
  }

  final Global global(Symbol name) {
    Global global = globals.get(name);
    return global != null ? global : add(name, inherited(name));
  }

  /** A parent makes a cell even for an unbound name, so that its later definition shows here. */
  private @Nullable Binding inherited(Symbol name) {
    if (outer instanceof TopLevel parent) {
      return parent.lookUp(name);
    }
    return outer == null ? null : outer.find(name);
  }

  private Global add(Symbol name, @Nullable Binding inherited) {
    Global global =
        new Global(createCell(name, inherited instanceof Global from ? from.cell : null));
    if (inherited instanceof Keyword && !(outer instanceof TopLevel)) {
      global.meaning = inherited;
    }
    Global earlier = globals.putIfAbsent(name, global);
    return earlier != null ? earlier : global;
  }

  @Override
  public Iterable<String> boundNames() {
    List<String> names = new ArrayList<>();
    for (Global global : globals.values()) {
      if (global.meaning instanceof Keyword || global.cell.isBound()) {
        names.add(global.cell.name.name());
      }
    }
    Collections.sort(names);
    if (outer != null) {
      for (String name : outer.boundNames()) {
        names.add(name);
      }
    }
    return names;
  }

  @Override
  public String toString() {
    return "#<environment>";
  }
}
