package dev.lambent.scheme.builtins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Await;
import dev.lambent.scheme.runtime.Continuation;
import dev.lambent.scheme.runtime.Dynamic;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Primitive;
import dev.lambent.scheme.runtime.Prompt;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Values;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Control features (R7RS 6.10). The rest is in {@code control.scm}. */
final class ControlBuiltins {
  private ControlBuiltins() {}

  /** Returns whether {@code object} is a procedure. */
  @Builtin("procedure?")
  static boolean isProcedure(Object object) {
    return object instanceof Applicable;
  }

  /** Calls {@code procedure} with the arguments, the last of which is a list of further ones. */
  @Builtin("apply")
  static @Nullable Object apply(
      Fiber fiber, int depth, Applicable procedure, Object argument, Object... more) {
    int leading = more.length;
    Object[] all = Cons.toArray(fiber, leading == 0 ? argument : more[leading - 1], leading);
    for (int i = 0; i < leading; i++) {
      all[i] = i == 0 ? argument : more[i - 1];
    }
    if (procedure instanceof Primitive builtin
        && (builtin.name().equals("apply") ? fiber.enter(depth) : depth < 0)) {
      // A chain of apply calling apply enters no closure, so nothing else would count its steps or
      // empty the stack.
      return fiber.unwind((resumed, room) -> procedure.apply(resumed, Math.max(0, room), all));
    }
    return procedure.apply(fiber, depth - 2, all);
  }

  /**
   * Calls {@code receiver} with the current continuation, which can be entered any number of times.
   */
  @Builtin("call-with-current-continuation")
  @SuppressWarnings("unused")
  static @Nullable Object callWithCurrentContinuation(Fiber fiber, int depth, Applicable receiver) {
    return Continuation.capture(fiber, receiver);
  }

  @Builtin("%call-with-prompt")
  static @Nullable Object callWithPrompt(
      Fiber fiber, int depth, Object tag, Dynamic outside, Applicable body) {
    return Prompt.call(fiber, depth, tag, outside, body);
  }

  @Builtin("%abort-to-prompt")
  @SuppressWarnings("unused")
  static @Nullable Object abortToPrompt(Fiber fiber, int depth, Object tag, Applicable thunk) {
    return Prompt.abort(fiber, tag, thunk);
  }

  /**
   * Waits for a Java {@code CompletionStage} and returns its value, or raises what it failed with.
   * Under {@code evalAsync} the script holds no thread meanwhile.
   */
  @Builtin("await")
  @SuppressWarnings("unused")
  static @Nullable Object await(Fiber fiber, int depth, Object stage) {
    if (stage instanceof CompletionStage<?> known) {
      return Await.start(fiber, known);
    }
    throw Fault.expected("a CompletionStage", 1, stage);
  }

  /** Returns all its arguments to the continuation. */
  @Builtin("values")
  static Object values(Object... objects) {
    return Values.of(objects);
  }

  @Builtin("%apply-values")
  static @Nullable Object applyValues(Fiber fiber, int depth, Applicable consumer, Object result) {
    if (!(result instanceof Values values)) {
      return consumer.call1(fiber, depth - 1, result);
    }
    // A callee may keep the array, if it gets that far.
    Object[] items = values.items;
    return consumer.apply(
        fiber, depth - 1, items.length > Applicable.MAX_SPREAD ? items.clone() : items);
  }

  /**
   * Returns {@code result} if it is {@code count} values, or with {@code rest} at least as many.
   */
  @Builtin("%check-values")
  static Object checkValues(Object result, int count, boolean rest) {
    int actual = Values.count(result);
    if (rest ? actual < count : actual != count) {
      throw Fault.of(
              "expected "
                  + (rest ? "at least " : "")
                  + count
                  + (count == 1 ? " value" : " values")
                  + ", got "
                  + actual)
          .in("");
    }
    return result;
  }

  @Builtin("%value-ref")
  static Object valueRef(Object result, int index) {
    return Values.get(result, index);
  }

  @Builtin("%values-tail")
  static Object valuesTail(Object result, int index) {
    return Cons.listFrom(Values.spread(result), index);
  }
}
