package dev.lambent.scheme.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place to escape to that costs nothing until it is used, as {@code guard} needs. Where {@code
 * call/cc} would unwind on the way in, a prompt only leaves a tagged frame if something else does.
 */
public final class Prompt {
  /** Its frames hold the tag, and the dynamic environment outside the prompt. */
  private static final Site EXIT =
      new Site() {
        @Override
        public Object resume(Frame frame, Object value, Fiber fiber, int depth) {
          fiber.dynamic = frame.second(Dynamic.class);
          return value;
        }
      };

  /** Calls the thunk that it is given. */
  private static final Site CALL =
      new Site() {
        @Override
        public @Nullable Object resume(Frame frame, Object thunk, Fiber fiber, int depth) {
          return ((Applicable) thunk).call0(fiber, depth);
        }
      };

  private Prompt() {}

  /** Calls {@code body} under a prompt, and then restores {@code outside}. */
  public static @Nullable Object call(
      Fiber fiber, int depth, Object tag, Dynamic outside, Applicable body) {
    Object result = body.call0(fiber, depth - 2);
    if (result == null) {
      return fiber.save(new Frame(EXIT, tag, outside, null));
    }
    fiber.dynamic = outside;
    return result;
  }

  /** Calls {@code thunk} in place of the call under the prompt with this tag. Returns null. */
  public static @Nullable Object abort(Fiber fiber, Object tag, Applicable thunk) {
    return fiber.unwind(new Abort(tag, thunk));
  }

  private record Abort(Object tag, Applicable thunk) implements Action {
    @Override
    public Object run(Fiber fiber, int depth) {
      int height = fiber.height;
      Frame prompt = Objects.requireNonNull(fiber.stack);
      while (prompt.site != EXIT || prompt.v0 != tag) {
        prompt = Objects.requireNonNull(prompt.next);
        height--;
      }
      fiber.work(fiber.height - height);
      Frame top = new Frame(CALL, null, null, null);
      top.next = prompt.next;
      return new Continuation(top, height, prompt.second(Dynamic.class), fiber)
          .arrive(fiber, thunk);
    }
  }
}
