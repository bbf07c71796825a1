package dev.lambent.scheme.runtime;

import dev.lambent.scheme.runtime.Dynamic.Wind;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A captured continuation: the heap frames and the dynamic environment of one moment. */
public final class Continuation extends Applicable {
  private static final Site WINDING =
      new Site() {
        @Override
        public @Nullable Object resume(Frame frame, Object ignored, Fiber fiber, int depth) {
          Jump jump = frame.first(Jump.class);
          Thunk next = (Thunk) frame.v1;
          if (next == null) {
            return jump.target.install(fiber, jump.value);
          }
          if (next.entering) {
            // The prompts of the handlers that a thunk runs with must be on its stack.
            jump.target.install(fiber, ignored);
          }
          fiber.push(new Frame(this, jump, next.next, null));
          fiber.dynamic = next.dynamic;
          return next.procedure.call0(fiber, depth);
        }
      };

  private final @Nullable Frame stack;
  private final int height;
  private final Dynamic dynamic;
  private final Activation activation;
  private final Context home;

  Continuation(@Nullable Frame stack, int height, Dynamic dynamic, Fiber fiber) {
    this.stack = stack;
    this.height = height;
    this.dynamic = dynamic;
    activation = fiber.activation;
    home = fiber.context;
  }

  /** Does {@code call/cc}. Returns null, for the caller to return. */
  public static @Nullable Object capture(Fiber fiber, Applicable receiver) {
    return fiber.unwind(new Capture(receiver));
  }

  @Override
  public String name() {
    return "continuation";
  }

  @Override
  public Context home() {
    return home;
  }

  @Override
  public String toString() {
    return "#<continuation>";
  }

  @Override
  public @Nullable Object call1(Fiber fiber, int depth, Object value) {
    if (!fiber.activation.isWithin(activation)) {
      throw Fault.of(
              "cannot enter a continuation that was captured in a call from Java which has returned")
          .in("");
    }
    // Continuations alone can make a loop. What a step may call for, unwinding, follows anyway.
    fiber.tick();
    return fiber.unwind(new Jump(this, value));
  }

  @Override
  protected @Nullable Object callMany(Fiber fiber, int depth, Object[] arguments) {
    return call1(fiber, depth, Values.of(arguments));
  }

  /** Makes this the continuation, by way of the thunks of each {@code dynamic-wind} in between. */
  @SuppressWarnings("ReferenceEquality")
  Object arrive(Fiber fiber, Object value) {
    Wind from = fiber.dynamic.wind();
    Wind to = dynamic.wind();
    if (from == to) {
      return install(fiber, value);
    }
    List<Wind> left = new ArrayList<>();
    Thunk thunks = null;
    while (from != to) {
      fiber.work(1);
      if (from != null && from.level() >= Dynamic.level(to)) {
        left.add(from);
        from = from.outside().wind();
      } else if (to != null) {
        thunks = new Thunk(to.before(), true, to.outside(), thunks);
        to = to.outside().wind();
      }
    }
    for (int i = left.size() - 1; i >= 0; i--) {
      thunks = new Thunk(left.get(i).after(), false, left.get(i).outside(), thunks);
    }
    fiber.push(new Frame(WINDING, new Jump(this, value), thunks, null));
    return value;
  }

  private Object install(Fiber fiber, Object value) {
    fiber.stack = stack;
    fiber.height = height;
    fiber.dynamic = dynamic;
    return value;
  }

  private record Thunk(
      Applicable procedure, boolean entering, Dynamic dynamic, @Nullable Thunk next) {}

  private record Capture(Applicable receiver) implements Action {
    @Override
    public @Nullable Object run(Fiber fiber, int depth) {
      return receiver.call1(
          fiber, depth, new Continuation(fiber.stack, fiber.height, fiber.dynamic, fiber));
    }
  }

  record Jump(Continuation target, Object value) implements Action {
    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object run(Fiber fiber, int depth) {
      return fiber.activation == target.activation
          ? target.arrive(fiber, value)
          : Exit.afterUnwinding(fiber, new Escape(this));
    }
  }

  /** Carries a jump through the Java frames of a callback. */
  @SuppressWarnings("serial")
  static final class Escape extends RuntimeException {
    final transient Jump jump;

    Escape(Jump jump) {
      super(
          "a Scheme continuation is escaping through this call; do not catch it",
          null,
          false,
          false);
      this.jump = jump;
    }
  }
}
