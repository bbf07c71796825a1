package dev.lambent.scheme.port;

import org.jspecify.annotations.Nullable;

/**
 * The text on its way to a console's two writers. One buffer serves both, which keeps them in
 * order.
 *
 * <p>A finished line is flushed at once, so that someone who watches sees it even if the script
 * then blocks. That costs a system call, so only {@link #LINES_PER_PERIOD} lines in a period get
 * this. Further ones, and unfinished lines, wait until the buffer fills or a period has passed.
 */
final class ConsoleBuffer {
  private static final long PERIOD_NANOS = 50_000_000;
  private static final int LINES_PER_PERIOD = 500;

  /** The most room that is kept while nothing is being written. */
  private static final int IDLE_CAPACITY = 256;

  private final StringBuilder text = new StringBuilder();

  /** The port whose text is waiting. Read without the lock, to make an idle flush cheap. */
  private volatile @Nullable ConsoleOutput waiting;

  private long waitingSince;
  private long periodStart = System.nanoTime();
  private int linesInPeriod;

  /**
   * What went wrong when nobody could be told. Its port stays {@link #waiting} until someone is.
   */
  private @Nullable RuntimeException failure;

  synchronized void append(ConsoleOutput port, int codePoint) {
    switchTo(port);
    text.appendCodePoint(codePoint);
    afterAppend(codePoint == '\n');
  }

  synchronized void append(ConsoleOutput port, String piece) {
    switchTo(port);
    text.append(piece);
    afterAppend(piece.indexOf('\n') >= 0);
  }

  void flush() {
    if (waiting != null) {
      synchronized (this) {
        try {
          drain();
        } finally {
          if (text.capacity() > IDLE_CAPACITY) {
            text.trimToSize();
          }
        }
      }
    }
  }

  void flushIfStale() {
    if (waiting != null) {
      synchronized (this) {
        ConsoleOutput port = waiting;
        if (failure == null && System.nanoTime() - waitingSince > PERIOD_NANOS) {
          try {
            drain();
          } catch (RuntimeException e) {
            failure = e;
            waiting = port;
          }
        }
      }
    }
  }

  private void switchTo(ConsoleOutput port) {
    if (waiting != port || failure != null) {
      drain();
      waiting = port;
      waitingSince = System.nanoTime();
    }
  }

  private void afterAppend(boolean endsLine) {
    if (text.length() >= Port.BUFFER_SIZE || (endsLine && mayFlushLine())) {
      drain();
    }
  }

  private boolean mayFlushLine() {
    long now = System.nanoTime();
    if (now - periodStart > PERIOD_NANOS) {
      periodStart = now;
      linesInPeriod = 0;
    }
    return ++linesInPeriod <= LINES_PER_PERIOD;
  }

  private void drain() {
    ConsoleOutput port = waiting;
    RuntimeException earlier = failure;
    waiting = null;
    failure = null;
    if (earlier != null) {
      throw earlier;
    } else if (port != null) {
      String all = text.toString();
      text.setLength(0);
      port.deliver(all);
    }
  }
}
