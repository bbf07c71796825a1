package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Cell;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Special;
import org.jspecify.annotations.Nullable;

/**
 * A variable that lives in a host's map: see {@link Session}. It never has a value of its own, so
 * that every read comes to {@link #find}. An ordinary cell holds the copy, and with it the
 * assumptions of compiled code, which therefore stand until the host's value is another object.
 */
final class SessionCell extends Cell {
  private final Session session;
  private final Cell copy;

  /** What the name means when the host has no such variable. */
  private @Nullable Cell beneath;

  /** The Java value that the copy stands for. */
  private @Nullable Object seen = Session.ABSENT;

  private int round;
  private boolean watched;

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
    Cell shown = copy;
    for (Cell source = shown.source(); source != null; source = shown.source()) {
      shown = source;
    }
    return shown.isFixed();
  }

  @Override
  protected @Nullable Object find() {
    if (round != session.round()) {
      refresh();
    }
    return copy.get();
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
    }
    copy.define(value);
    // With nothing beneath it, the name would go back to being a keyword.
    if (!stored || beneath == null || (forHost != value && value != Special.JAVA_NULL)) {
      session.keep();
    } else if (!(value instanceof Number || value instanceof Boolean)) {
      session.keepWhileUsed();
    }
  }

  @Override
  public void undefine() {
    session.store(name.name(), Session.ABSENT);
    seen = session.valueOf(name.name(), seen);
    copy.undefine();
    session.keep();
  }

  /** A variable of the host still comes first. */
  @Override
  public void importFrom(Cell exporter) {
    beneath = exporter;
    if (seen == Session.ABSENT) {
      copy.importFrom(exporter);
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
