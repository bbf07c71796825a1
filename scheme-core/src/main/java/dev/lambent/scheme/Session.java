package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.port.Console;
import dev.lambent.scheme.runtime.Cell;
import java.lang.ref.WeakReference;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The top level that goes with one map of a {@link Workspace}. Thread-safe.
 *
 * <p>The map has the truth, and each {@link SessionCell} a copy. An evaluation starts a new
 * <em>round</em>, and a cell asks the map when it is first read in a round. Compiled code does not
 * read the cells that it assumes constant, so those are <em>watched</em>: they ask as the round
 * starts. The cost of starting thus does not grow with the number of definitions.
 *
 * <p>Most sessions end with their evaluation. One is entered in {@link Sessions} only when the next
 * evaluation could tell the difference, and it holds the maps weakly so that the entry can go.
 */
final class Session extends TopLevel {
  /** What a map has for a name that it lacks. */
  static final Object ABSENT = new Object();

  final Engine engine;
  private final WeakReference<Map<String, @Nullable Object>> variables;
  private volatile @Nullable WeakReference<Map<String, ? extends @Nullable Object>> defaults;
  private final AtomicInteger round = new AtomicInteger();
  private volatile @Nullable Link watched;
  private volatile @Nullable Link hot;
  private volatile Sessions.@Nullable Entry entry;
  private volatile @Nullable Console console;

  /** The scripts that have run here, and whose macros and imports are still to be made. */
  private @Nullable Set<ScriptLinker> undeclared;

  private record Link(SessionCell cell, @Nullable Link next) {}

  Session(
      Engine engine,
      Map<String, @Nullable Object> variables,
      @Nullable Map<String, ? extends @Nullable Object> defaults) {
    super(engine.topLevel);
    this.engine = engine;
    this.variables = new WeakReference<>(variables);
    useDefaults(defaults);
  }

  void useDefaults(@Nullable Map<String, ? extends @Nullable Object> map) {
    WeakReference<Map<String, ? extends @Nullable Object>> known = defaults;
    if (known == null ? map != null : !known.refersTo(map)) {
      defaults = map == null ? null : new WeakReference<>(map);
    }
  }

  @Override
  protected Cell createCell(Symbol name, @Nullable Cell source) {
    SessionCell cell = new SessionCell(name, this, source);
    // A procedure may outlive the map, and first read the variable then.
    cell.update();
    return cell;
  }

  @Override
  protected Cell createHiddenCell(Symbol name) {
    keepWhileUsed();
    return super.createHiddenCell(name);
  }

  @Override
  public @Nullable Cell variableBehind(Symbol keyword) {
    return valueOf(keyword.name(), ABSENT) != ABSENT ? cell(keyword) : null;
  }

  /** Returns a top level to compile a script against. Any name may be a variable when it runs. */
  TopLevel templates() {
    return new TopLevel(this) {
      @Override
      public Cell variableBehind(Symbol keyword) {
        return cell(keyword);
      }
    };
  }

  boolean isOf(Map<String, @Nullable Object> map) {
    return variables.refersTo(map);
  }

  SessionCell variable(Symbol name) {
    return (SessionCell) cell(name);
  }

  int round() {
    return round.get();
  }

  void startRound() {
    round.incrementAndGet();
    if (hot != null) {
      for (Link link = takeHot(); link != null; link = link.next) {
        link.cell.cool();
      }
    }
    for (Link link = watched; link != null; link = link.next) {
      link.cell.refresh();
    }
  }

  synchronized void watch(SessionCell cell) {
    watched = new Link(cell, watched);
  }

  /** Notes a cell that answers reads by itself, and must stop that when the round ends. */
  synchronized void addHot(SessionCell cell) {
    hot = new Link(cell, hot);
  }

  private synchronized @Nullable Link takeHot() {
    Link all = hot;
    hot = null;
    return all;
  }

  /**
   * A procedure that another interpreter made with the same map reads it through its own session.
   */
  void prepareFor(@Nullable Object value) {
    Map<String, @Nullable Object> own = variables.get();
    if (own != null) {
      Sessions.resumeForeign(value, engine, own, defaults());
    }
  }

  private @Nullable Map<String, ? extends @Nullable Object> defaults() {
    WeakReference<Map<String, ? extends @Nullable Object>> known = defaults;
    return known == null ? null : known.get();
  }

  /** Returns the host's value for a name, or {@link #ABSENT}. */
  static @Nullable Object valueIn(
      Map<String, ? extends @Nullable Object> variables,
      @Nullable Map<String, ? extends @Nullable Object> defaults,
      String name) {
    if (name.isEmpty()) {
      return ABSENT;
    } else if (variables.containsKey(name)) {
      return variables.get(name);
    }
    return defaults != null && defaults.containsKey(name) ? defaults.get(name) : ABSENT;
  }

  /** The same for this session's maps. Once they are gone, {@code last} stands. */
  @Nullable Object valueOf(String name, @Nullable Object last) {
    Map<String, @Nullable Object> own = variables.get();
    return own == null ? last : valueIn(own, defaults(), name);
  }

  /** Puts a value in the map, or removes it if it is {@link #ABSENT}. Returns whether it could. */
  boolean store(String name, @Nullable Object value) {
    Map<String, @Nullable Object> own = variables.get();
    if (own == null || name.isEmpty()) {
      return false;
    }
    try {
      if (value == ABSENT) {
        own.remove(name);
      } else {
        own.put(name, value);
      }
      return true;
    } catch (UnsupportedOperationException unmodifiable) {
      return false;
    }
  }

  /** Makes later evaluations come here for as long as some procedure refers to a cell. */
  void keepWhileUsed() {
    if (entry == null) {
      Map<String, @Nullable Object> own = variables.get();
      if (own != null && !engine.closed) {
        entry = Sessions.in(engine).add(own, this);
      }
    }
  }

  /** Makes later evaluations come here for as long as the map lives. */
  void keep() {
    keepWhileUsed();
    Sessions.Entry own = entry;
    if (own != null) {
      own.pin(this);
    }
  }

  /** Returns the last console if it has the same streams, since a variable may hold its ports. */
  Console sameAsBefore(Console wanted) {
    Console last = console;
    if (last != null && last.hasStreamsOf(wanted)) {
      return last;
    }
    console = wanted;
    return wanted;
  }

  /** Notes that a script with macros or imports runs here. Most maps never see another program. */
  void declareLater(ScriptLinker script) {
    synchronized (this) {
      if (undeclared == null) {
        undeclared = new LinkedHashSet<>();
      }
      undeclared.add(script);
    }
    keep();
  }

  /** Makes the macros and imports of the scripts that have run, unless {@code running} is all. */
  void catchUp(@Nullable ScriptLinker running) {
    for (ScriptLinker script : takeUndeclared(running)) {
      script.declareIn(this);
    }
  }

  private synchronized Set<ScriptLinker> takeUndeclared(@Nullable ScriptLinker running) {
    Set<ScriptLinker> scripts = undeclared;
    if (scripts == null || (scripts.size() == 1 && scripts.contains(running))) {
      return Set.of();
    }
    undeclared = null;
    return scripts;
  }
}
