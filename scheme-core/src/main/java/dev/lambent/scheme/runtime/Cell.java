package dev.lambent.scheme.runtime;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.source.Spelling;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A global variable. It has a value of its own, or shows the value of the cell it was imported
 * from, or is unbound. Defining or assigning it always gives it a value of its own, so code that
 * refers to the cell sees the change and the exporter does not.
 *
 * <p>Compiled code may {@link #assume} that a cell keeps its value, and then pays nothing to read
 * it. A change discards that code. Activations of it that are on a Java stack are taken off by
 * unwinding, after which they resume in fresh code: {@link #epoch} tells each fiber when to do so.
 */
public class Cell {
  /** A cell that has changed this often is a variable in earnest, and is not assumed constant. */
  private static final int RESTLESS = 3;

  private static final AtomicInteger EPOCH = new AtomicInteger();

  public final Symbol name;
  public final Namespace owner;

  private @Nullable Object value;
  private @Nullable Cell source;
  private int changes;
  private @Nullable List<WeakReference<Runnable>> dependents;

  /** Creates an unbound cell. */
  public Cell(Symbol name, Namespace owner) {
    this.name = name;
    this.owner = owner;
  }

  /** Creates a cell that shows the value of {@code source}, if there is one. */
  public Cell(Symbol name, Namespace owner, @Nullable Cell source) {
    this(name, owner);
    this.source = source;
  }

  /** Returns a new cell that has a value of its own. */
  public static Cell holding(Symbol name, Namespace owner, Object value) {
    Cell cell = new Cell(name, owner);
    cell.value = value;
    return cell;
  }

  /** Returns a number that changes whenever running code may have become wrong. */
  static int epoch() {
    return EPOCH.get();
  }

  /** Returns the value, or null if the variable is unbound. */
  public final @Nullable Object get() {
    Object known = value;
    return known != null ? known : find();
  }

  /** Returns the value of a cell that has none of its own. */
  protected @Nullable Object find() {
    Cell from = source;
    if (from == null) {
      return owner.fallback(name);
    }
    Object found = from.get();
    if (from.isFixed()) {
      synchronized (this) {
        if (source == from && value == null) {
          value = found;
        }
      }
    }
    return found;
  }

  /**
   * Makes {@link #get} give {@code known}, or with null ask {@link #find} again. It is no change.
   */
  protected final void remember(@Nullable Object known) {
    value = known;
  }

  /** Returns whether the value can never change, as in the standard library. */
  public boolean isFixed() {
    return false;
  }

  /** Returns the cell whose value this one shows, or null if it has its own or none. */
  public final @Nullable Cell source() {
    return source;
  }

  /** Returns the cell at the end of the chain of {@link #source}s, which may be this one. */
  public final Cell origin() {
    Cell cell = this;
    for (Cell next = source; next != null; next = cell.source) {
      cell = next;
    }
    return cell;
  }

  /** Returns whether there is a value, without bringing a fixed one into being. */
  public final boolean isBound() {
    Cell origin = origin();
    return origin.isFixed() || origin.get() != null;
  }

  /** Returns whether no code assumes anything about this cell, now or ever. */
  final boolean isRestless() {
    return changes >= RESTLESS && source == null;
  }

  /**
   * Returns whether an assignment would be a plain store, which neither code nor host must hear of.
   */
  public final boolean isPlainVariable() {
    return getClass() == Cell.class && isRestless() && value != null;
  }

  /** Gives the cell a value of its own. */
  public void define(Object newValue) {
    if (isRestless()) {
      value = newValue;
    } else {
      change(newValue, null);
    }
  }

  /** Makes the cell show the value of {@code exporter}. */
  public void importFrom(Cell exporter) {
    if (source != exporter && exporter != this) {
      change(null, exporter);
    }
  }

  /** Makes the variable unbound. */
  public void undefine() {
    change(null, null);
  }

  private void change(@Nullable Object newValue, @Nullable Cell newSource) {
    List<WeakReference<Runnable>> wrong;
    synchronized (this) {
      wrong = dependents;
      dependents = null;
      value = newValue;
      source = newSource;
      changes = Math.min(RESTLESS, changes + (wrong == null ? 1 : 2));
    }
    if (wrong != null) {
      for (WeakReference<Runnable> reference : wrong) {
        Runnable discard = reference.get();
        if (discard != null) {
          discard.run();
        }
      }
      EPOCH.incrementAndGet();
    }
  }

  /**
   * Returns the value, with the promise to run {@code discard} when it changes; or null if the cell
   * must be read each time. The cell holds {@code discard} weakly.
   */
  public @Nullable Object assume(Runnable discard) {
    if (isFixed()) {
      return get();
    }
    Cell from;
    synchronized (this) {
      if (changes >= RESTLESS || (value == null && source == null)) {
        return null;
      }
      addDependent(discard);
      if (value != null) {
        return value;
      }
      from = source;
    }
    return from == null ? null : from.assume(discard);
  }

  private void addDependent(Runnable discard) {
    if (dependents == null) {
      dependents = new ArrayList<>();
    }
    int size = dependents.size();
    if (size > 0 && dependents.get(size - 1).refersTo(discard)) {
      return;
    }
    if (size >= 64 && size % 64 == 0) {
      dependents.removeIf(reference -> reference.refersTo(null));
    }
    dependents.add(new WeakReference<>(discard));
  }

  /** Returns the NameError for this variable; {@code locals} are more names to suggest from. */
  public final NameException unbound(List<String> locals) {
    List<String> candidates = new ArrayList<>(locals);
    owner.boundNames().forEach(candidates::add);
    String lower = name.name().toLowerCase(Locale.ROOT);
    boolean capitals =
        !lower.equals(name.name()) && name.name().equals(lower.toUpperCase(Locale.ROOT));
    String hint =
        capitals && candidates.contains(lower)
            ? " (did you mean "
                + lower
                + "? Case matters, unless the source starts with #!fold-case)"
            : Spelling.suggestion(name.name(), candidates);
    return new NameException("unbound variable " + name + hint, name.name());
  }

  @Override
  public String toString() {
    return name.toString();
  }
}
