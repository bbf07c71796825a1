package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.Fault;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One wait for a stage. A {@link Task} pauses with this action still pending, and any other fiber
 * blocks. Either way the wait is for a signal of our own, which the timeout can give too, so the
 * host's stage is never changed. Once that is given, the stage no longer leads to the script.
 */
public final class Await implements Action, BiConsumer<@Nullable Object, @Nullable Throwable> {
  private final CompletableFuture<Boolean> signal = new CompletableFuture<>();

  /** Both are written before the signal is given. */
  private @Nullable Object value;

  private @Nullable Throwable failure;

  private Await() {}

  /** Does {@code await}. Returns null, for the caller to return. */
  public static @Nullable Object start(Fiber fiber, CompletionStage<?> stage) {
    // This is an error even if the stage is complete, so that no race decides whether it is one.
    if (fiber.task != null && fiber.activation.level() > 0) {
      throw Fault.of(
          "cannot pause the script inside a procedure that Java code has called;"
              + " await the stage before or after that call");
    }
    Await await = new Await();
    HostCalls.enter(fiber);
    stage.whenComplete(await);
    return fiber.unwind(await);
  }

  @Override
  public void accept(@Nullable Object result, @Nullable Throwable thrown) {
    value = result;
    failure = thrown;
    signal.complete(true);
  }

  @Override
  public @Nullable Object run(Fiber fiber, int depth) {
    fiber.checkLimits();
    Task task = fiber.task;
    if (signal.isDone()) {
      return failure == null ? HostCalls.toScheme(value) : fiber.fail(new Raised(cause(failure)));
    } else if (task != null) {
      task.waitFor(signal);
    } else {
      block(fiber);
    }
    return fiber.unwind(this);
  }

  /** Returns when there is something for {@link #run} to notice. */
  private void block(Fiber fiber) {
    fiber.console.flush();
    try {
      signal.get(fiber.budget.timeLeft(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (TimeoutException | ExecutionException e) {
      fiber.checkLimits();
    }
  }

  private static Throwable cause(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof CompletionException && cause != null ? cause : failure;
  }
}
