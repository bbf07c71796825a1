package dev.lambent.scheme.engine;

import dev.lambent.scheme.expander.TopLevel;
import dev.lambent.scheme.library.Program;
import dev.lambent.scheme.runtime.Action;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.runtime.Site;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Special;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program in the middle of an evaluation, as {@code eval} and {@code load} do. It waits
 * between forms as a frame like any other, so handlers, continuations and limits need nothing
 * special, and its last form is a tail call. Forms are expanded on an empty Java stack.
 */
public final class NestedProgram extends Site implements Action {
  private final Program program;

  private NestedProgram(Program program) {
    this.program = program;
  }

  /** Starts {@code forms} in {@code environment}. Returns null, for the caller to return. */
  public static @Nullable Object start(Fiber fiber, List<Syntax> forms, TopLevel environment) {
    return fiber.unwind(new NestedProgram(Engine.of(fiber).feed(forms, environment)));
  }

  @Override
  public @Nullable Object run(Fiber fiber, int depth) {
    return proceed(Special.UNSPECIFIED, fiber, depth);
  }

  @Override
  public @Nullable Object resume(Frame frame, Object value, Fiber fiber, int depth) {
    return proceed(value, fiber, depth);
  }

  private @Nullable Object proceed(Object lastValue, Fiber fiber, int depth) {
    Applicable form = program.next(fiber);
    if (form == null) {
      return lastValue;
    } else if (!program.isDone()) {
      fiber.push(new Frame(this, null, null, null));
    }
    return form.call0(fiber, depth);
  }
}
