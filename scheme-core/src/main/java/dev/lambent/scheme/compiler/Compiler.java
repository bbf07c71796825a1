package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.interpreter.Translator;
import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Site;
import org.jspecify.annotations.Nullable;

/** Compiles hot code to JVM bytecode. It loads ASM only when it is first asked to. */
public final class Compiler implements Translator {
  public static final Compiler INSTANCE = new Compiler();

  private Compiler() {}

  @Override
  public @Nullable Code translate(Routine routine) {
    return (Code) compile(routine, null);
  }

  @Override
  public @Nullable Site translate(Point point) {
    return (Site) compile(point.routine, point);
  }

  /** A fault in this package costs a script speed and no more. With assertions on, it shows. */
  private static @Nullable Object compile(Routine routine, @Nullable Point start) {
    try {
      ClassEmitter compiled = Fitting.compile(routine, start);
      return compiled == null ? null : compiled.instantiate();
    } catch (RuntimeException | VerifyError e) {
      if (Compiler.class.desiredAssertionStatus()) {
        throw new AssertionError("cannot compile " + routine.lambda.prototype().name, e);
      }
      return null;
    }
  }

  /** Returns the class that a procedure would be compiled to now, or null if it cannot be. */
  public byte @Nullable [] classFile(Routine routine) {
    ClassEmitter compiled = Fitting.compile(routine, null);
    return compiled == null ? null : compiled.toBytes();
  }
}
