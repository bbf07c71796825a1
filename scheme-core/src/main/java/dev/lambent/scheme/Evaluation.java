package dev.lambent.scheme;

import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.runtime.Task;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation that the host runs a slice at a time, as a game loop does in each frame. It holds
 * no thread between slices, and one that is no longer wanted can simply be dropped.
 *
 * <pre>{@code
 * Evaluation agent = scheme.start("(let patrol () (move!) (patrol))");
 * while (!agent.run(1000)) {
 *   drawFrame();
 * }
 * }</pre>
 *
 * <p>The {@link Limits} hold for all slices together. The time between slices does not count.
 *
 * <p>Thread-safe, but only one slice can run at a time. It runs on the thread that calls {@link
 * #run}, which need not be the same each time.
 */
public final class Evaluation {
  private final Task task;
  private final AtomicBoolean running = new AtomicBoolean();
  private volatile Usage usage = new Usage(0, 0, -1);
  private volatile @Nullable Object value;
  private volatile @Nullable Throwable failure;

  Evaluation(Task task) {
    this.task = task;
  }

  /**
   * Runs until the script has taken {@code steps} more steps, awaits a stage that is not complete,
   * or ends. A procedure that Java code has called cannot pause, so a slice that runs out inside
   * one goes on until that call returns.
   *
   * @return whether the evaluation has ended, so that {@link #result} has its value
   * @throws SchemeException if it fails, in this slice or an earlier one
   * @throws IllegalStateException if a slice is running already
   */
  public boolean run(long steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("a slice must have at least 1 step, but has " + steps);
    } else if (!running.compareAndSet(false, true)) {
      throw new IllegalStateException("the evaluation is running already");
    }
    try {
      if (!isDone() && !task.isWaiting()) {
        runSlice(steps);
      }
    } finally {
      running.set(false);
    }
    throwFailure();
    return isDone();
  }

  private void runSlice(long steps) {
    try {
      value = task.run(steps, false);
    } catch (RuntimeException | Error thrown) {
      failure = thrown;
    }
    usage = new Usage(task.fiber.steps(), task.elapsed(), task.peakMemory());
  }

  private void throwFailure() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
  }

  /** Returns whether the evaluation has ended, in a value or an error. */
  public boolean isDone() {
    return value != null || failure != null;
  }

  /** Returns whether it awaits a stage that is not complete, so that a slice would do nothing. */
  public boolean isWaiting() {
    return !isDone() && task.isWaiting();
  }

  /**
   * Returns the value of the last form as a Java value.
   *
   * @throws SchemeException if the evaluation failed
   * @throws IllegalStateException if it has not ended
   */
  public @Nullable Object result() {
    return HostCalls.toJava(lastValue(), task.fiber.context);
  }

  /** The same, with the value converted as {@link Interpreter#eval(Source, Class)} does. */
  public <T> T result(Class<T> type) {
    return Conversion.result(new Fiber(task.fiber.context), lastValue(), type);
  }

  private Object lastValue() {
    throwFailure();
    Object last = value;
    if (last == null) {
      throw new IllegalStateException("the evaluation has not ended");
    }
    return last;
  }

  /** Returns what the slices so far have used. */
  public Usage usage() {
    return usage;
  }

  /** Makes the slice that is running, or else the next, end in a {@link LimitException}. */
  public void cancel() {
    task.cancel();
  }
}
