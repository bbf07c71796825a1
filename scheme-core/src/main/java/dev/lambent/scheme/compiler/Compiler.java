package dev.lambent.scheme.compiler;

import dev.lambent.scheme.interpreter.Point;
import dev.lambent.scheme.interpreter.Routine;
import dev.lambent.scheme.interpreter.Translator;
import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Site;
import org.jspecify.annotations.Nullable;

/** Compiles hot code to JVM bytecode. */
public final class Compiler implements Translator {
  public static final Compiler INSTANCE = new Compiler();

  private Compiler() {}

  @Override
  public @Nullable Code translate(Routine routine) {
    return null;
  }

  @Override
  public @Nullable Site translate(Point point) {
    return null;
  }

  @Override
  public void relink(Routine routine) {}
}
