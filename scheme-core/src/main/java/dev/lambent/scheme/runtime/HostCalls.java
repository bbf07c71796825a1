package dev.lambent.scheme.runtime;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.JavaValues;
import dev.lambent.scheme.value.Special;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fiber on which a call from Java runs.
 *
 * <p>Java code that a script has called may call Scheme in turn, through a procedure, an adapter or
 * the interpreter, none of which is told the fiber. That call must draw on the same budget and see
 * the same dynamic environment. So a fiber lists itself under its thread when it first calls host
 * code, until its run ends. Unlike a thread local, the table leaves nothing on a pool thread.
 */
public final class HostCalls {
  private static final ConcurrentHashMap<Thread, Fiber> RUNNING = new ConcurrentHashMap<>();

  private static final long HOMELESS_NANOS = 5_000_000_000L;
  private static final long HOMELESS_BYTES = 64L << 20;

  private HostCalls() {}

  /**
   * Notes that the running fiber is about to call host code. That can take any time and counts no
   * steps, so the limits are checked here too, as often as the calls turn out to need.
   */
  public static void enter(Fiber fiber) {
    if (--fiber.hostCallsLeft < 0) {
      checkAndList(fiber);
    }
  }

  private static void checkAndList(Fiber fiber) {
    fiber.checkLimits();
    fiber.hostCallsLeft = fiber.budget.grantHostCalls() - 1;
    if (!fiber.listed) {
      fiber.hidden = RUNNING.put(Thread.currentThread(), fiber);
      fiber.listed = true;
    }
  }

  /** Returns whether {@link Fiber#checked} would unwind. */
  public static boolean mustUnwind(Fiber fiber) {
    return fiber.isOutdated();
  }

  /** Notes that the fiber has stopped running on this thread. */
  static void leave(Fiber fiber) {
    if (fiber.listed) {
      Fiber outer = fiber.hidden;
      fiber.listed = false;
      fiber.hostCallsLeft = 0;
      fiber.hidden = null;
      if (outer == null) {
        RUNNING.remove(Thread.currentThread());
      } else {
        RUNNING.put(Thread.currentThread(), outer);
      }
    }
  }

  /**
   * Returns the fiber of {@code home} that is inside host code on this thread, or else a new one.
   * With no home, a fiber of any interpreter will do.
   *
   * @throws IllegalStateException if a new fiber is needed and the interpreter is closed
   */
  public static Fiber fiberFor(@Nullable Context home) {
    for (Fiber fiber = RUNNING.get(Thread.currentThread()); fiber != null; fiber = fiber.hidden) {
      if (home == null || fiber.context == home) {
        return fiber;
      }
    }
    if (home != null && home.closed) {
      throw new IllegalStateException("the interpreter is closed");
    }
    return new Fiber(home == null ? homeless() : home);
  }

  /** A shared procedure can run a stranger's code, and no host has said for how long it may. */
  private static Context homeless() {
    Context context = new Context();
    context.quota =
        new Quota(
            HOMELESS_NANOS,
            Quota.UNLIMITED,
            HOMELESS_BYTES,
            Quota.DEFAULT.maxDepth(),
            Quota.UNLIMITED);
    return context;
  }

  /** Calls a procedure on a fiber that {@link #fiberFor} gave. */
  public static Object call(Fiber fiber, Applicable procedure, Object[] arguments) {
    return fiber.listed ? fiber.callBack(procedure, arguments) : fiber.run(procedure, arguments);
  }

  /** Runs the forms of a program on a fiber that {@link #fiberFor} gave. */
  public static Object run(Fiber fiber, Feed forms) {
    if (!fiber.listed) {
      return fiber.run(forms);
    }
    Object value = Special.UNSPECIFIED;
    for (Applicable form = forms.next(fiber); form != null; form = forms.next(fiber)) {
      value = fiber.callBack(form, new Object[0]);
    }
    return value;
  }

  /**
   * Returns what a host sees of a value from the interpreter {@code home}. A shared procedure is
   * tied to it, so that a later call has its limits, access and ports.
   */
  public static @Nullable Object toJava(Object value, Context home) {
    return value instanceof Applicable procedure && procedure.home() == null
        ? new Tied(procedure, home)
        : JavaValues.toJava(value);
  }

  /** Returns what a script sees of a Java value: the reverse of {@link #toJava}. */
  public static Object toScheme(@Nullable Object value) {
    try {
      return value instanceof Tied tied ? tied.procedure : JavaValues.toScheme(value);
    } catch (Fault tooLarge) {
      // No script need be running, and a host knows nothing of faults.
      throw new EvaluationException(tooLarge.getMessage());
    }
  }

  /** Returns a fresh array of what a script sees of each value. */
  public static Object[] allToScheme(@Nullable Object[] values) {
    Object[] converted = new Object[values.length];
    for (int i = 0; i < converted.length; i++) {
      converted[i] = toScheme(values[i]);
    }
    return converted;
  }

  private static final class Tied extends Applicable {
    private final Applicable procedure;
    private final Context home;

    Tied(Applicable procedure, Context home) {
      this.procedure = procedure;
      this.home = home;
    }

    @Override
    public String name() {
      return procedure.name();
    }

    @Override
    public Context home() {
      return home;
    }

    @Override
    protected @Nullable Object callMany(Fiber fiber, int depth, Object[] arguments) {
      return procedure.apply(fiber, depth, arguments);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Tied tied && tied.procedure == procedure && tied.home == home;
    }

    @Override
    public int hashCode() {
      return procedure.hashCode();
    }

    @Override
    public String toString() {
      return procedure.toString();
    }
  }
}
