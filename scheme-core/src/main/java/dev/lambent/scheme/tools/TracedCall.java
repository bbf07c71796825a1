package dev.lambent.scheme.tools;

import dev.lambent.scheme.runtime.Action;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Dynamic;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.runtime.Parameter;
import dev.lambent.scheme.runtime.Site;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.Values;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One call that is shown on standard error, with its result.
 *
 * <p>It starts on an empty Java stack, where it can see its continuation. If that begins with the
 * frame of another traced call, this is a tail call: it shares that frame, and so its level and its
 * result. The level is part of the dynamic environment, so it stays right after any jump.
 */
final class TracedCall implements Action {
  /** Deeper calls are numbered, and not indented further. */
  private static final int MOST_INDENTED = 20;

  private static final Parameter LEVEL = Parameter.of(0, false);

  private static final Site RESULT =
      new Site() {
        @Override
        public Object resume(Frame frame, Object result, Fiber fiber, int depth) {
          show(fiber, "< " + brief(Values.spread(result)));
          fiber.dynamic = frame.first(Dynamic.class);
          return result;
        }
      };

  private final String shown;
  private final Applicable callee;
  private final Object[] arguments;

  private TracedCall(String shown, Applicable callee, Object[] arguments) {
    this.shown = shown;
    this.callee = callee;
    this.arguments = arguments;
  }

  /**
   * Shows a call of {@code name} with the {@code shown} values, and makes one of {@code callee}.
   * Returns null, for the caller to return.
   */
  static @Nullable Object start(
      Fiber fiber, String name, Object[] shown, Applicable callee, Object[] arguments) {
    String call = "(" + name + (shown.length == 0 ? "" : " ") + brief(shown) + ")";
    return fiber.unwind(new TracedCall(call, callee, arguments));
  }

  @Override
  public @Nullable Object run(Fiber fiber, int depth) {
    if (!fiber.returnsTo(RESULT)) {
      fiber.push(new Frame(RESULT, fiber.dynamic, null, null));
      fiber.dynamic = deeper(fiber.dynamic, (Integer) LEVEL.value(fiber));
    }
    show(fiber, "> " + shown);
    return callee.apply(fiber, depth, arguments);
  }

  /** Replaces the innermost level where it can, so that other parameters stay quick to find. */
  private static Dynamic deeper(Dynamic dynamic, int level) {
    Dynamic.Binding others = dynamic.parameters();
    if (others != null && others.parameter() == LEVEL) {
      others = others.next();
    }
    return new Dynamic(
        dynamic.wind(), dynamic.handlers(), new Dynamic.Binding(LEVEL, level + 1, others));
  }

  private static void show(Fiber fiber, String event) {
    int outside = (Integer) LEVEL.value(fiber) - 1;
    String margin =
        "| ".repeat(Math.min(outside, MOST_INDENTED))
            + (outside > MOST_INDENTED ? "[" + outside + "] " : "");
    fiber.console.error().write(fiber, margin + event + "\n");
  }

  private static String brief(Object[] values) {
    StringJoiner text = new StringJoiner(" ");
    for (Object value : values) {
      text.add(Printer.brief(value));
    }
    return text.toString();
  }
}
