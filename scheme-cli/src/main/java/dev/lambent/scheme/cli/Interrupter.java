package dev.lambent.scheme.cli;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Passes Ctrl-C to the REPL's thread while that evaluates, and at no other time. */
final class Interrupter {
  /** Java code may ignore an interrupt. After this long, another Ctrl-C ends the process. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  private @Nullable Thread evaluating;
  private boolean asked;
  private long askedAt;

  /** Runs {@code evaluation} so that it can be interrupted, and leaves no interrupt behind. */
  void run(Runnable evaluation) {
    watch(Thread.currentThread());
    try {
      evaluation.run();
    } finally {
      watch(null);
      Thread.interrupted();
    }
  }

  private synchronized void watch(@Nullable Thread thread) {
    evaluating = thread;
    asked = false;
  }

  /** Returns whether there was an evaluation to interrupt. */
  synchronized boolean interrupt() {
    if (evaluating == null) {
      return false;
    } else if (!asked) {
      asked = true;
      askedAt = System.nanoTime();
    } else if (System.nanoTime() - askedAt > PATIENCE.toNanos()) {
      System.exit(Status.INTERRUPTED);
    }
    evaluating.interrupt();
    return true;
  }
}
