package dev.lambent.scheme.interpreter;

import dev.lambent.scheme.ir.Instruction;
import dev.lambent.scheme.ir.Lambda;
import dev.lambent.scheme.ir.Liveness;
import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.memory.Exempt;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.runtime.Place;
import dev.lambent.scheme.runtime.Prototype;
import dev.lambent.scheme.runtime.Site;
import org.jspecify.annotations.Nullable;

/**
 * A procedure's code in the first tier, and the record of its compilation. Running it as a {@code
 * Runnable} discards what was compiled, which a {@code Cell} does when an assumption breaks.
 */
public final class Routine extends Code implements Runnable, Exempt {
  /** After this many discards the compiler stops guessing about code that has not run. */
  private static final int PATIENCE = 6;

  /** Each compiled point may repeat much of the procedure, so a huge one must not get them all. */
  private static final int MAX_COMPILED_POINTS = 40;

  /** How many guesses may fail inside spliced procedures, which this profile does not show. */
  private static final int BLIND_FAILURES = 8;

  public final Lambda lambda;
  public final Profile profile;

  private final Translator translator;
  private @Nullable Point @Nullable [] points;
  private @Nullable Liveness liveness;
  private int calls;
  private int discards;
  private int compiledPoints;
  private boolean spliced;
  private int blindFailures;

  /** The version of the profile when the oldest code in use was compiled, or -1 if none is. */
  private int compiledVersion = -1;

  Routine(Lambda lambda, Translator translator) {
    this.lambda = lambda;
    this.translator = translator;
    profile = new Profile(lambda);
  }

  /** Returns the routine of a prototype. */
  public static Routine of(Prototype prototype) {
    return (Routine) prototype.interpreted;
  }

  /** Returns whether this is code of the standard library, which stack traces do not show. */
  public boolean isStandard() {
    return lambda.prototype().home == null;
  }

  /** Notes that compiled code of this procedure holds the code of others. */
  public void noteSplicing() {
    spliced = true;
  }

  @Override
  public boolean isExempt() {
    return isStandard();
  }

  public boolean isErratic() {
    return discards >= PATIENCE;
  }

  @Override
  public @Nullable Object enter(Closure self, Fiber fiber, int depth, Object[] parameters) {
    if (calls >= 0 && ++calls > fiber.context.compileThreshold && promote()) {
      return lambda.prototype().code.enter(self, fiber, depth - Execution.WEIGHT, parameters);
    }
    return new Execution(this, fiber).start(self, parameters, depth);
  }

  /** Takes a call from compiled code that guessed wrong about the arguments. */
  public @Nullable Object takeOver(Closure self, Fiber fiber, int depth, Object[] parameters) {
    guessFailed();
    return new Execution(this, fiber).start(self, parameters, depth);
  }

  /** Brings compilation nearer, as a call does. */
  void warm() {
    if (calls >= 0 && calls < Context.NEVER - 1) {
      calls++;
    }
  }

  private boolean promote() {
    calls = -1;
    int before = beginCompiling();
    Code compiled = translator.translate(this);
    synchronized (this) {
      if (compiled == null || discards != before) {
        return false;
      }
      lambda.prototype().code = compiled;
      return true;
    }
  }

  /** Compiles from a point, unless the code is discarded meanwhile. */
  void promote(Point point) {
    if (++compiledPoints > MAX_COMPILED_POINTS) {
      return;
    }
    int before = beginCompiling();
    Site compiled = translator.translate(point);
    synchronized (this) {
      if (discards == before) {
        point.compiled = compiled;
      }
    }
  }

  private synchronized int beginCompiling() {
    if (compiledVersion < 0) {
      compiledVersion = profile.version();
    }
    return discards;
  }

  /** Notes a failed guess. If the interpreter has learnt anything since, new code can do better. */
  void guessFailed() {
    if (compiledVersion >= 0
        && (compiledVersion != profile.version()
            || (spliced && ++blindFailures > BLIND_FAILURES))) {
      run();
    }
  }

  @Override
  public synchronized void run() {
    if (compiledVersion < 0) {
      return;
    }
    discards++;
    compiledVersion = -1;
    spliced = false;
    blindFailures = 0;
    compiledPoints = 0;
    calls = 0;
    if (points != null) {
      for (Point point : points) {
        if (point != null) {
          point.reset();
        }
      }
    }
    lambda.prototype().code = this;
  }

  public synchronized Liveness liveness() {
    if (liveness == null) {
      liveness = new Liveness(lambda);
    }
    return liveness;
  }

  /** Returns the point just after the call or tick at {@code pc}. */
  public Point after(int pc) {
    return point(2 * pc + 1);
  }

  /** Returns the point just before the instruction at {@code pc}. */
  public Point before(int pc) {
    return point(2 * pc);
  }

  private Point point(int key) {
    @Nullable Point[] known = points;
    Point point = known == null ? null : known[key];
    return point != null ? point : createPoint(key);
  }

  private synchronized Point createPoint(int key) {
    if (points == null) {
      points = new Point[2 * lambda.code().length];
    }
    Point point = points[key];
    if (point == null) {
      point = new Point(this, (key + 1) / 2, key % 2 == 0 ? null : lambda.code()[key / 2]);
      points[key] = point;
    }
    return point;
  }

  /** Turns an exception of the call at {@code pc} into unwinding. Returns null. */
  public @Nullable Object failed(RuntimeException thrown, int pc, Fiber fiber) {
    return failed(thrown, ((Instruction.Call) lambda.code()[pc]).place(), fiber);
  }

  @Nullable Object failed(RuntimeException thrown, Place place, Fiber fiber) {
    fiber.fail(thrown);
    return isStandard()
        ? null
        : fiber.save(new Frame(new Landmark(place, false), null, null, null));
  }

  /**
   * Returns whether a tail call leaves a marker when it unwinds. One from a script into the
   * standard library does, because an error in there would otherwise have no position.
   */
  public boolean marks(Instruction.Call call, @Nullable Object callee) {
    return !isStandard()
        && call.callee() instanceof Operand.Global
        && (callee == null || (callee instanceof Applicable procedure && procedure.home() == null));
  }

  /** Returns the result of the tail call at {@code pc}, leaving a marker if one is due. */
  public @Nullable Object returned(Object callee, @Nullable Object result, int pc, Fiber fiber) {
    return result != null ? result : mark(callee, pc, fiber);
  }

  private @Nullable Object mark(Object callee, int pc, Fiber fiber) {
    Instruction.Call call = (Instruction.Call) lambda.code()[pc];
    return marks(call, callee)
        ? fiber.save(new Frame(new Landmark(call.place(), true), null, null, null))
        : null;
  }
}
