package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.port.Port;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Special;
import org.jspecify.annotations.Nullable;

/**
 * A variable that lives in a host's map: see {@link Session}. An ordinary cell holds the copy, and
 * with it the assumptions of compiled code, which therefore stand until the host's value is another
 * object. Reads come to {@link #find}, until so many have come in one round that it pays to turn
 * <em>hot</em>, and answer the rest as a cell with a value does.
 */
final class SessionCell extends Cell {
  private static final int READS_UNTIL_HOT = 32;

  private final Session session;
  private final Cell copy;

  /** What the name means when the host has no such variable. */
  private @Nullable Cell beneath;

  /** The Java value that the copy stands for. */
  private @Nullable Object seen = Session.ABSENT;

  private int round;
  private int reads;
  private boolean watched;
  private boolean hot;

  SessionCell(Symbol name, Session session, @Nullable Cell beneath) {
    super(name, session);
    this.session = session;
    this.beneath = beneath;
    copy = new Cell(name, session, beneath);
  }

  /** Returns what {@code cell} shows apart from the variables of any one map. */
  static @Nullable Cell beneath(@Nullable Cell cell) {
    return cell instanceof SessionCell hosted ? hosted.beneath : cell;
  }

  /** Returns whether the value is that of the standard library. */
  boolean isStandard() {
    return copy.origin().isFixed();
  }

  @Override
  protected @Nullable Object find() {
    if (round != session.round()) {
      update();
    }
    Object value = copy.get();
    if (++reads > READS_UNTIL_HOT && value != null) {
      reads = 0;
      // An imported variable or a fallback could change without this cell hearing of it.
      if (copy.source() == null || isStandard()) {
        heat(value);
      }
    }
    return value;
  }

  private void heat(Object value) {
    hot = true;
    remember(value);
    session.addHot(this);
    if (round != session.round() || copy.get() != value) {
      cool();
    }
  }

  void cool() {
    hot = false;
    remember(null);
  }

  /** Brings the copy up to date, for a script that is about to use it. */
  void update() {
    reads = 0;
    refresh();
    if (seen instanceof Applicable) {
      session.prepareFor(seen);
    }
  }

  void refresh() {
    int current = session.round();
    Object last = seen;
    Object now = session.valueOf(name.name(), last);
    if (now != last) {
      if (now != Session.ABSENT) {
        copy.define(HostCalls.toScheme(now));
      } else if (beneath != null) {
        copy.importFrom(beneath);
      } else {
        copy.undefine();
      }
      seen = now;
      cool();
    }
    round = current;
  }

  @Override
  public void define(Object value) {
    Object forHost = HostCalls.toJava(value, session.engine);
    boolean stored = session.store(name.name(), forHost);
    if (stored) {
      seen = forHost;
      round = session.round();
    } else {
      refresh();
    }
    copy.define(value);
    if (hot) {
      remember(value);
    }
    if (!stored || needsSession(value, forHost)) {
      session.keep();
    } else if (!(value instanceof Number || value instanceof Boolean)) {
      session.keepWhileUsed();
    }
  }

  /** Returns whether the next evaluation would go wrong if it had only {@code forHost}. */
  private boolean needsSession(Object value, @Nullable Object forHost) {
    boolean converted = forHost != value && value != Special.JAVA_NULL;
    boolean wasKeyword = beneath == null;
    // A console's port is flushed only by the evaluations that have that console.
    return converted || wasKeyword || value instanceof Port;
  }

  @Override
  public void undefine() {
    session.store(name.name(), Session.ABSENT);
    seen = session.valueOf(name.name(), seen);
    copy.undefine();
    cool();
    session.keep();
  }

  /** A variable of the host still comes first. */
  @Override
  public void importFrom(Cell exporter) {
    beneath = exporter;
    if (seen == Session.ABSENT) {
      copy.importFrom(exporter);
      cool();
    }
  }

  @Override
  public @Nullable Object assume(Runnable discard) {
    try {
      find();
    } catch (RuntimeException fromHost) {
      // The code then reads the cell, and the error is raised if and where it does.
      return null;
    }
    Object value = copy.assume(discard);
    if (value != null && !watched) {
      watched = true;
      session.watch(this);
    }
    return value;
  }
}
