package dev.lambent.scheme;

import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.runtime.Quota;
import dev.lambent.scheme.runtime.Task;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Runs a task on an executor, again after each wait, and gives its outcome to a future. */
final class AsyncRun implements Runnable {
  private final Task task;
  private final Executor executor;
  private final CompletableFuture<@Nullable Object> outcome = new CompletableFuture<>();

  private AsyncRun(Task task, Executor executor) {
    this.task = task;
    this.executor = executor;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The host is given the future that matters.
  static CompletableFuture<@Nullable Object> start(Task task, Executor executor) {
    AsyncRun run = new AsyncRun(task, Objects.requireNonNull(executor, "executor"));
    run.outcome.handle(
        (value, failure) -> {
          task.cancel();
          return true;
        });
    run.submit();
    return run.outcome;
  }

  private void submit() {
    try {
      executor.execute(this);
    } catch (RuntimeException | Error refusal) {
      outcome.completeExceptionally(refusal);
    }
  }

  @Override
  public void run() {
    try {
      Object value = task.run(Quota.UNLIMITED, true);
      if (value == null) {
        task.whenReady(this::submit);
      } else {
        outcome.complete(HostCalls.toJava(value, task.fiber.context));
      }
    } catch (RuntimeException | Error failure) {
      outcome.completeExceptionally(failure);
    }
  }
}
