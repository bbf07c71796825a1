package dev.lambent.scheme.runtime;

import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.LimitException.Limit;
import dev.lambent.scheme.memory.Census;
import dev.lambent.scheme.memory.Heap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds one evaluation to the memory limit, by deciding when a {@link Census} is due.
 *
 * <p>Live data grows by no more than is allocated, so nothing is measured until the <i>slack</i>
 * that the last census left has been allocated. Two things put it off further. No script has more
 * than the whole heap holds. And a script whose data has stopped growing earns <i>patience</i>, up
 * to what makes measuring a small part of its time, and loses it if the heap is seen to grow.
 *
 * <p>A census needs every frame on the heap, so it can only happen at a step. Between two steps,
 * the requests of builtins are added up instead.
 */
final class MemoryGauge {
  /** Guesses for a JVM that does not count allocation. */
  private static final int BYTES_PER_STEP = 64;

  private static final int BYTES_PER_WORK = 24;
  private static final int BYTES_PER_SAMPLE = 4096;

  private final MemoryAccount account;
  private long slack;
  private boolean due;

  /** The slack that the account knows of, unless a measurement has made that obsolete. */
  private long settledSlack;

  private boolean renewed;

  /** The thread, its count and the steps at the last sample, and what builtins reported since. */
  private @Nullable Thread thread;

  private long count;
  private long steps;
  private long requested;
  private long worked;

  /** The result of the last census, and the allocation since. */
  private long live;

  private long allocated;
  private long peak = -1;
  private long patience;

  /** The heap in use when last looked at, and the least that a collection has left of it. */
  private long lastUsed;

  private long leastKept;

  MemoryGauge(MemoryAccount account) {
    this.account = account;
    slack = account.slack.get();
    settledSlack = slack;
    due = slack < 0;
    resume();
  }

  /** Starts to count this thread's allocation. */
  void resume() {
    thread = Thread.currentThread();
    count = MemoryAccount.COUNTER.read();
  }

  /** Tells the account what has happened, as the evaluation gives up its thread. */
  void settle(long stepsNow) {
    charge(stepsNow);
    thread = null;
    if (renewed) {
      account.slack.set(slack);
    } else {
      account.slack.addAndGet(slack - settledSlack);
    }
    settledSlack = slack;
    renewed = false;
  }

  /** Notes what a builtin is about to allocate, or refuses. Returns whether to sample soon. */
  boolean request(long bytes, Governor fiber) {
    if (bytes > account.limit) {
      throw fiber.stop(Limit.MEMORY, exceeded() + " by a request for " + bytes + " bytes");
    }
    requested += bytes;
    if (requested / 2 > account.limit) {
      throw fiber.stop(Limit.MEMORY, exceeded() + " within one step");
    }
    return requested > account.limit / 8;
  }

  void worked(long units) {
    worked += Math.min(units, Integer.MAX_VALUE);
  }

  /** Takes in what has been allocated, and returns whether a census is due. */
  boolean sample(long stepsNow) {
    if (requested > account.limit / 4) {
      patience = 0;
    }
    charge(stepsNow);
    due = slack < 0 && !canWait();
    return due;
  }

  /** The same after a top-level form, which may be the last chance. */
  boolean sampleAtEnd(long stepsNow) {
    patience = 0;
    return sample(stepsNow);
  }

  boolean isDue() {
    return due;
  }

  long peak() {
    return peak;
  }

  private void charge(long stepsNow) {
    Thread before = thread;
    long countBefore = count;
    resume();
    long bytes =
        count >= 0 && countBefore >= 0 && thread == before
            ? count - countBefore
            : (stepsNow - steps) * BYTES_PER_STEP
                + worked * BYTES_PER_WORK
                + requested
                + BYTES_PER_SAMPLE;
    steps = stepsNow;
    worked = 0;
    requested = 0;
    slack -= bytes;
    allocated += bytes;
  }

  private boolean canWait() {
    long used = Heap.used();
    if (used < account.limit) {
      slack = account.limit - used;
      renewed = true;
      return true;
    } else if (used < lastUsed) {
      leastKept = Math.min(leastKept, used);
      if (used - leastKept > account.limit / 2 || Heap.isMoreThanHalf(used)) {
        patience = 0;
      }
    }
    lastUsed = used;
    return allocated < patience && !Heap.isTight();
  }

  /** Measures what the roots and the interpreter hold, and stops the fiber if that is too much. */
  void measure(Governor fiber, @Nullable Object... roots) {
    List<@Nullable Object> all = new ArrayList<>(fiber.context.roots());
    Collections.addAll(all, roots);
    due = false;
    try {
      Census census = new Census(all, false, account.limit, fiber);
      if (census.bytes() > account.limit) {
        census = new Census(all, true, account.limit, fiber);
      }
      take(census, fiber);
    } catch (LimitException stopped) {
      // Another limit came first. The driver reports it, and the next evaluation measures again.
    }
  }

  private void take(Census census, Governor fiber) {
    boolean steady = peak >= 0 && census.bytes() - live < allocated / 16;
    patience = steady ? Math.min(4 * allocated, census.worth()) : 0;
    live = census.bytes();
    peak = Math.max(peak, live);
    slack = account.measured(live);
    renewed = true;
    allocated = 0;
    worked = 0;
    lastUsed = 0;
    leastKept = Long.MAX_VALUE;
    resume();
    if (live > account.limit) {
      fiber.stop(Limit.MEMORY, exceeded());
    }
  }

  private String exceeded() {
    return "the memory limit of " + account.limit + " bytes was exceeded";
  }
}
