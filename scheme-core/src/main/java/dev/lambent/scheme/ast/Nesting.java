package dev.lambent.scheme.ast;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a recursive pass follow deeply nested code on a small Java stack. The pass counts its levels
 * here. At one fixed level it moves to a thread with a large stack, while its own thread waits.
 *
 * <pre>{@code
 * if (nesting.mustMove()) return nesting.move(() -> walk(node));
 * nesting.enter();
 * try { ... } finally { nesting.leave(); }
 * }</pre>
 */
public final class Nesting implements AutoCloseable {
  private static final int LEVELS_IN_PLACE = 100;

  /** Address space only: a page is committed when the recursion reaches it. */
  private static final long STACK_BYTES = 512L << 20;

  private final long stackBytes;
  private int level;
  private boolean moved;
  private @Nullable ExecutorService worker;
  private @Nullable Thread thread;

  public Nesting() {
    this(STACK_BYTES);
  }

  public Nesting(long stackBytes) {
    this.stackBytes = stackBytes;
  }

  public boolean mustMove() {
    return level >= LEVELS_IN_PLACE && !moved;
  }

  /** Goes one level down, and returns the level reached. */
  public int enter() {
    return ++level;
  }

  public void leave() {
    level--;
  }

  /**
   * Runs {@code task} on the large stack. An interrupt is passed on to it, and also kept for the
   * caller to notice.
   */
  public <T> T move(Supplier<T> task) {
    if (worker == null) {
      worker = Executors.newSingleThreadExecutor(this::newThread);
    }
    moved = true;
    Future<T> result = worker.submit(task::get);
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return interrupted ? result.get(1, TimeUnit.MILLISECONDS) : result.get();
        } catch (InterruptedException | TimeoutException e) {
          // Again and again, because the worker forgets an interrupt that comes before its task.
          interrupted = true;
          Objects.requireNonNull(thread).interrupt();
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      throw e.getCause() instanceof Error error ? error : new AssertionError(e);
    } finally {
      moved = false;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private Thread newThread(Runnable task) {
    thread = new Thread(null, task, "lambent-nested-code", stackBytes);
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    if (worker != null) {
      worker.shutdown();
      worker = null;
    }
  }
}
