package dev.lambent.scheme.runtime;

import dev.lambent.scheme.error.LimitException;
import dev.lambent.scheme.error.LimitException.Limit;
import dev.lambent.scheme.value.Special;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of one evaluation, and the driver loop at the bottom of its Java stack.
 *
 * <p>Scheme calls are JVM calls. When the Java stack is full, or something wants the continuation,
 * a procedure notes here what to do next and returns null. A caller that sees null in non-tail
 * position {@linkplain #save saves} a frame and returns null too; one in tail position saves
 * nothing. The driver then does what was noted, and resumes the frames one at a time.
 *
 * <p>An error is a Java exception only as far as the calling procedure, which turns it into
 * unwinding with {@link #fail}. So handlers and stack traces always find every frame on the heap.
 */
public final class Fiber extends Governor {
  private static final int MAX_CALLBACK_LEVELS = 200;

  public List<String> commandLine;

  /** Where {@code eval} and {@code load} work by default, unless that is the interpreter's own. */
  public @Nullable Namespace topLevel;

  public Dynamic dynamic = Dynamic.EMPTY;

  /** Where compiled code that returns an unboxed number leaves any other result. */
  public @Nullable Object oddResult = this;

  Activation activation = Activation.OUTERMOST;

  /** The frames on the heap, and their number with those of outer activations. */
  @Nullable Frame stack;

  int height;

  /** Whether {@link HostCalls} lists this fiber, and the one that it hides on the same thread. */
  boolean listed;

  @Nullable Fiber hidden;

  private int epoch = Cell.epoch();

  /** The frames saved so far in this unwinding, innermost first. */
  private @Nullable Frame first;

  private @Nullable Frame last;

  /** What to do after this unwinding; with none, the innermost frame is resumed. */
  private @Nullable Action pending;

  public Fiber(Context context) {
    super(context);
    commandLine = context.commandLine;
  }

  /** Runs the forms of a program, and returns the value of the last. */
  public Object run(Feed forms) {
    try {
      Object value = Special.UNSPECIFIED;
      for (Applicable form = forms.next(this); form != null; form = forms.next(this)) {
        value = drive(new Call(form, new Object[0]));
      }
      return value;
    } finally {
      end();
    }
  }

  /** Calls a procedure as a whole evaluation. */
  public Object run(Applicable procedure, Object[] arguments) {
    try {
      return drive(new Call(procedure, arguments));
    } finally {
      end();
    }
  }

  /** Gives up the thread, and leaves nothing behind on it. */
  @Override
  void leaveThread() {
    HostCalls.leave(this);
    super.leaveThread();
  }

  /** Calls a procedure from Java code that this fiber is running, on the same budget. */
  public Object callBack(Applicable procedure, Object[] arguments) {
    if (activation.level() >= MAX_CALLBACK_LEVELS) {
      throw budget.reach(
          Limit.DEPTH, "Java and Scheme called each other " + MAX_CALLBACK_LEVELS + " levels deep");
    }
    if (!(procedure instanceof Closure)) {
      // A host may loop on a builtin, which takes no step. The driver does what this one calls for.
      tick();
    }
    Activation outerActivation = activation;
    Dynamic outerDynamic = dynamic;
    Frame outerStack = stack;
    int outerHeight = height;
    int outerEpoch = epoch;
    activation = activation.inner(dynamic, stack);
    dynamic = activation.base();
    stack = null;
    try {
      return drive(new Call(procedure, arguments));
    } finally {
      activation = outerActivation;
      dynamic = outerDynamic;
      stack = outerStack;
      height = outerHeight;
      epoch = outerEpoch;
      first = null;
      last = null;
      pending = null;
      if (mustPause()) {
        pollSoon();
      }
    }
  }

  private Object drive(Action start) {
    pending = start;
    return Objects.requireNonNull(drive());
  }

  /**
   * Starts one form of a {@link Task}, or with null goes on with the one that paused. Returns its
   * value, or null if it pauses.
   */
  @Nullable Object proceed(@Nullable Applicable form) {
    if (form != null) {
      pending = new Call(form, new Object[0]);
    }
    return drive();
  }

  private @Nullable Object drive() {
    try {
      while (true) {
        Object value = runUntilUnwound();
        if (gauge != null && mustMeasure(gauge, value != null)) {
          link();
          gauge.measure(this, value, stack, dynamic, activation, pending, topLevel);
        }
        if (budget.stop() != null) {
          link();
          hostCallsLeft = 0;
          throw Traces.attach(budget.stop(), stack);
        } else if (value != null) {
          return value;
        } else if (mustPause()) {
          link();
          return null;
        }
      }
    } catch (Exit exit) {
      throw exit.outcome;
    } catch (OutOfMemoryError e) {
      throw abandon(Limit.MEMORY, "the Java heap is full");
    } catch (StackOverflowError e) {
      throw abandon(Limit.DEPTH, "the Java stack is full");
    }
  }

  /** Does what is pending, then resumes frames until none is left or the stack unwinds again. */
  private @Nullable Object runUntilUnwound() {
    link();
    Action action = pending;
    pending = null;
    epoch = Cell.epoch();
    if (action == null && height > budget.quota.maxDepth()) {
      budget.reach(
          Limit.DEPTH,
          "the depth limit of " + budget.quota.maxDepth() + " nested calls was exceeded");
      return null;
    }
    try {
      Object value = action == null ? Special.UNSPECIFIED : action.run(this, room());
      for (Frame frame = stack; value != null && frame != null; frame = stack) {
        stack = frame.next;
        height--;
        value = frame.site.resume(frame, value, this, room());
      }
      return value;
    } catch (Exit exit) {
      throw exit;
    } catch (RuntimeException e) {
      return fail(e);
    }
  }

  private LimitException abandon(Limit limit, String reason) {
    stack = null;
    first = null;
    last = null;
    pending = null;
    dynamic = Dynamic.EMPTY;
    return budget.reach(limit, reason);
  }

  /** Returns the depth to call with: small enough that the depth limit is noticed exactly. */
  private int room() {
    return Math.min(activation.share(context.stackRoom), budget.quota.maxDepth() - height - 1);
  }

  private void link() {
    Frame oldest = last;
    if (oldest != null) {
      Frame below = stack;
      if (below != null && below.site.isMarker() && oldest.site.isMarker()) {
        below = below.next;
        height--;
      }
      oldest.next = below;
      stack = first;
      first = null;
      last = null;
    }
  }

  /** Saves the frame of a caller that saw its callee unwind. Returns null, for it to return. */
  public @Nullable Object save(Frame frame) {
    Frame callee = last;
    if (callee == null) {
      first = frame;
    } else if (frame.site.isMarker() && callee.site.isMarker()) {
      return null;
    } else {
      callee.next = frame;
    }
    last = frame;
    height++;
    return null;
  }

  /** Puts a frame on the continuation. Only an action, or a site being resumed, may do so. */
  public void push(Frame frame) {
    frame.next = stack;
    stack = frame;
    height++;
  }

  /** Returns whether {@code site} would be the next to get a value. Only an action may ask. */
  public boolean returnsTo(Site site) {
    Frame frame = stack != null && stack.site.isMarker() ? stack.next : stack;
    return frame != null && frame.site == site;
  }

  /** Starts unwinding, with {@code then} to follow. Returns null, for the caller to return. */
  public @Nullable Object unwind(Action then) {
    pending = then;
    return null;
  }

  /** Starts unwinding because the call that is being made threw {@code thrown}. */
  public @Nullable Object fail(RuntimeException thrown) {
    return unwind(new Raising(thrown));
  }

  /**
   * Returns {@code result}, by way of unwinding if the code on the Java stack may rely on a global
   * that has changed. Whatever can change one, a host's code included, returns through here.
   */
  public @Nullable Object checked(Object result) {
    return epoch == Cell.epoch() ? result : unwind(new Result(result));
  }

  @Override
  boolean isOutdated() {
    return epoch != Cell.epoch();
  }

  @Override
  boolean isInCallback() {
    return activation.level() > 0;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Call(Applicable procedure, Object[] arguments) implements Action {
    @Override
    public @Nullable Object run(Fiber fiber, int depth) {
      return procedure.apply(fiber, depth, arguments);
    }
  }

  private record Result(Object value) implements Action {
    @Override
    public Object run(Fiber fiber, int depth) {
      return value;
    }
  }
}
