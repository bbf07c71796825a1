package dev.lambent.scheme.runtime;

import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.LimitException.Limit;
import dev.lambent.scheme.memory.Exempt;
import dev.lambent.scheme.memory.Heap;
import dev.lambent.scheme.port.Console;
import dev.lambent.scheme.port.OutputMeter;
import dev.lambent.scheme.port.UnflushedFiles;
import org.jspecify.annotations.Nullable;

/**
 * The half of a {@link Fiber} that holds it to its limits. It is a superclass, and not a part, so
 * that counting a step is one decrement of a field of the fiber.
 *
 * <p>Running code counts down steps, work inside builtins and calls of the host. When a countdown
 * ends it polls: it asks the {@link Budget} and the {@link MemoryGauge}, and starts the next. Only
 * a step can unwind, so the other two throw if the evaluation must stop, and otherwise make the
 * next step poll.
 */
public abstract sealed class Governor implements OutputMeter, Exempt permits Fiber {
  private static final int WORK_PER_POLL = 100_000;
  private static final int POLLS_PER_LOOK_AT_HEAP = 4;

  public final Context context;
  public Console console;

  final Budget budget;

  /** Null without a memory limit. */
  final @Nullable MemoryGauge gauge;

  /** What runs this fiber piece by piece, or null if it keeps its thread until it ends. */
  @Nullable Task task;

  int hostCallsLeft;
  private int fuel;
  private long workLeft = WORK_PER_POLL;
  private int polls;
  private @Nullable UnflushedFiles unflushedFiles;

  Governor(Context context) {
    this.context = context;
    console = context.console;
    // The first account is slow to make, so the budget's clock starts after it.
    MemoryAccount account = context.memory();
    gauge = account == null ? null : new MemoryGauge(account);
    budget = new Budget(context);
    fuel = budget.grant(Quota.UNLIMITED);
  }

  /** Returns whether the code on the Java stack may rely on a global that has changed. */
  abstract boolean isOutdated();

  abstract boolean isInCallback();

  /** Counts the entry of a procedure. Returns whether it must save itself and unwind. */
  public final boolean enter(int depth) {
    return (--fuel | depth) < 0 && mustUnwind(depth);
  }

  private boolean mustUnwind(int depth) {
    return (fuel < 0 && poll()) || depth < 0;
  }

  /** Counts steps without a poll, or gives them back. The next poll makes up for an overdraft. */
  public final void count(int steps) {
    fuel -= steps;
  }

  /** Returns whether the steps counted so far are more than the limit allows. */
  public final boolean isOverdrawn() {
    return fuel < 0 && steps() > budget.quota.maxSteps();
  }

  /** Counts a turn of a loop. Returns whether it must save itself and unwind. */
  public final boolean tick() {
    return --fuel < 0 && poll();
  }

  private boolean poll() {
    budget.refund(fuel + 1);
    console.flushIfStale();
    budget.checkAtStep();
    boolean heapIsTight = ++polls % POLLS_PER_LOOK_AT_HEAP == 0 && lookAtHeap();
    fuel = budget.grant(stepsBeforePause()) - 1;
    if (fuel < 0) {
      fuel = 0;
      budget.reach(Limit.STEPS, "the limit of " + budget.quota.maxSteps() + " steps was exceeded");
      return true;
    }
    // Interpreted frames on the Java stack hold on to dead variables. Unwinding drops them.
    return (gauge != null && gauge.sample(steps())) || heapIsTight || isOutdated() || mustPause();
  }

  /** Returns whether the heap is tight. If it is as good as full, the evaluation is stopped. */
  private boolean lookAtHeap() {
    boolean tight = Heap.isTight();
    if (tight && Heap.isExhausted()) {
      budget.reach(Limit.MEMORY, "the Java heap is full");
    }
    return tight;
  }

  /** The last step of a slice must poll, so the grant before it stops one short. */
  private long stepsBeforePause() {
    long steps = task == null ? Quota.UNLIMITED : task.stepsLeft(budget.granted()) - 1;
    return steps > 0 ? steps : isInCallback() ? Quota.UNLIMITED : 1;
  }

  /** Makes the next step poll. */
  final void pollSoon() {
    budget.refund(fuel);
    fuel = 0;
  }

  /** A callback cannot pause, because the Java frames below it cannot be saved. */
  final boolean mustPause() {
    return task != null && !isInCallback() && task.wantsPause(steps());
  }

  /** Returns whether to measure memory, now that the Java stack has unwound or returned. */
  final boolean mustMeasure(MemoryGauge memory, boolean returned) {
    return budget.stop() == null
        && ((returned && !isInCallback()) ? memory.sampleAtEnd(steps()) : memory.isDue());
  }

  /** Returns the steps taken: one for each entry of a procedure and each turn of a loop. */
  public final long steps() {
    return budget.granted() - fuel;
  }

  /** Returns the most memory that was measured, or -1 if it never was. */
  final long peakMemory() {
    return gauge == null ? -1 : gauge.peak();
  }

  /** Throws the error of a limit that has been reached, or of an interrupt or cancellation. */
  final void checkLimits() {
    LimitException stop = budget.check();
    if (stop != null) {
      throw stop(stop.limit(), stop.reason());
    }
  }

  /** Ends the evaluation for good, and returns the error to throw. */
  public final LimitException stop(Limit limit, String reason) {
    pollSoon();
    hostCallsLeft = 0;
    return budget.reach(limit, reason);
  }

  @Override
  public final void work(long units) {
    workLeft -= units;
    if (workLeft < 0) {
      pollInBuiltin();
    }
  }

  private void pollInBuiltin() {
    if (gauge != null) {
      gauge.worked(WORK_PER_POLL - workLeft);
      pollSoon();
    }
    workLeft = WORK_PER_POLL;
    lookAtHeap();
    checkLimits();
  }

  @Override
  public final void allocate(long bytes) {
    if (gauge != null && gauge.request(bytes, this)) {
      pollSoon();
    }
    if (bytes > WORK_PER_POLL && bytes > Runtime.getRuntime().maxMemory()) {
      throw stop(Limit.MEMORY, "an object of " + bytes + " bytes does not fit in the Java heap");
    }
    work(bytes / Long.BYTES);
  }

  @Override
  public final void output(long amount) {
    if (!budget.write(amount)) {
      throw stop(
          Limit.OUTPUT,
          "the output limit of " + budget.quota.maxOutput() + " characters or bytes was exceeded");
    }
  }

  @Override
  public final UnflushedFiles unflushedFiles() {
    if (unflushedFiles == null) {
      unflushedFiles = new UnflushedFiles();
    }
    return unflushedFiles;
  }

  /** Goes on after a pause, perhaps on another thread. */
  final void takeThread() {
    pollSoon();
    if (gauge != null) {
      gauge.resume();
    }
  }

  /** Gives up the thread, and leaves no output in a buffer. */
  void leaveThread() {
    if (gauge != null) {
      gauge.settle(steps());
    }
    try {
      if (unflushedFiles != null) {
        unflushedFiles.flush();
      }
    } finally {
      console.flush();
    }
  }

  /** Gives up the thread for good. */
  final void end() {
    try {
      leaveThread();
    } finally {
      if (context.usageSink != null) {
        context.usageSink.used(steps(), budget.elapsed(), peakMemory());
      }
    }
  }
}
