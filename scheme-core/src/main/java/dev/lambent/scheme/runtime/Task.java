package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.Special;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An evaluation that can give up its thread: when its slice of steps is used, or it awaits a stage.
 * It pauses by unwinding, so a paused task is no more than a fiber with its frames on the heap.
 *
 * <p>One thread at a time may run it, and the caller orders their turns. Any may {@link #cancel}.
 */
public final class Task {
  public final Fiber fiber;
  private @Nullable Function<Fiber, Feed> opening;
  private @Nullable Feed forms;
  private Object value = Special.UNSPECIFIED;
  private boolean inForm;
  private long sliceEnd;
  private long elapsed;

  /** What ends the present wait, if there is one. */
  private volatile @Nullable CompletableFuture<Boolean> awaited;

  private volatile boolean cancelled;

  /**
   * Creates a task that gets its forms from {@code opening} when it first runs.
   *
   * @throws IllegalStateException if the interpreter is closed
   */
  public Task(Context context, Function<Fiber, Feed> opening) {
    if (context.closed) {
      throw new IllegalStateException("the interpreter is closed");
    }
    this.opening = opening;
    fiber = new Fiber(context);
    fiber.task = this;
  }

  /** Returns a task that calls a procedure of no arguments, with its own top level. */
  public static Task calling(Context context, Applicable procedure, Namespace topLevel) {
    Task task = new Task(context, fiber -> new OneForm(procedure));
    task.fiber.topLevel = topLevel;
    return task;
  }

  /**
   * Takes up to {@code steps} steps. Returns the value of the last form, or null if it has paused.
   * After a value or an exception it must not run again.
   *
   * @param countPause whether the time since it last paused counts towards the timeout
   */
  public @Nullable Object run(long steps, boolean countPause) {
    if (opening != null || !countPause) {
      fiber.budget.setClock(elapsed);
    }
    fiber.takeThread();
    sliceEnd = fiber.steps() + Math.min(steps, Quota.UNLIMITED - fiber.steps());
    awaited = null;
    boolean paused = false;
    try {
      paused = !runForms();
      return paused ? null : value;
    } finally {
      elapsed = fiber.budget.elapsed();
      if (paused) {
        fiber.leaveThread();
      } else {
        forms = null;
        fiber.end();
      }
    }
  }

  /** Returns whether all have run. */
  private boolean runForms() {
    if (opening != null) {
      fiber.checkLimits();
      forms = opening.apply(fiber);
      opening = null;
    }
    while (true) {
      Applicable form = inForm ? null : Objects.requireNonNull(forms).next(fiber);
      if (form == null && !inForm) {
        return true;
      }
      value = Special.UNSPECIFIED;
      Object result = fiber.proceed(form);
      inForm = result == null;
      if (result == null) {
        return false;
      }
      value = result;
    }
  }

  long stepsLeft(long taken) {
    return sliceEnd - taken;
  }

  boolean wantsPause(long taken) {
    return taken >= sliceEnd || awaited != null;
  }

  /** Asks for a pause, which is to last until {@code signal} is given. */
  void waitFor(CompletableFuture<Boolean> signal) {
    awaited = signal;
    if (cancelled) {
      signal.complete(false);
    }
  }

  /** Returns whether it has paused for a stage that is still not complete. */
  public boolean isWaiting() {
    CompletableFuture<Boolean> signal = awaited;
    return signal != null && !signal.isDone();
  }

  /** Calls {@code resume} once a task that has paused can go on, or has a limit to report. */
  @SuppressWarnings("FutureReturnValueIgnored") // The signal cannot fail.
  public void whenReady(Runnable resume) {
    CompletableFuture<Boolean> signal = Objects.requireNonNull(awaited);
    long timeLeft = fiber.budget.timeLeft();
    if (timeLeft != Quota.UNLIMITED) {
      signal.completeOnTimeout(false, timeLeft, TimeUnit.NANOSECONDS);
    }
    signal.thenRun(resume);
  }

  /** Makes it end in a {@code LimitException} if it is running, or else when it next runs. */
  public void cancel() {
    fiber.budget.cancel();
    cancelled = true;
    CompletableFuture<Boolean> signal = awaited;
    if (signal != null) {
      signal.complete(false);
    }
  }

  /** Returns the nanoseconds that had counted towards the timeout when it last ran. */
  public long elapsed() {
    return elapsed;
  }

  /** Returns the most memory that was measured, or -1 if it never was. */
  public long peakMemory() {
    return fiber.peakMemory();
  }

  private static final class OneForm implements Feed {
    private @Nullable Applicable form;

    OneForm(Applicable form) {
      this.form = form;
    }

    @Override
    public @Nullable Applicable next(Fiber fiber) {
      Applicable next = form;
      form = null;
      return next;
    }
  }
}
