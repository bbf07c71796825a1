package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.Fault;
import org.jspecify.annotations.Nullable;

/** A standard procedure written in Java. The build generates a subclass for each class of them. */
public abstract class Primitive extends Applicable implements Exempt {
  /** Which builtin of its table this is. */
  public final int number;

  private final String name;
  private final int min;
  private final int max;

  protected Primitive(String name, int number, int min, int max) {
    this.name = name;
    this.number = number;
    this.min = min;
    this.max = max;
  }

  @Override
  public final String name() {
    return name;
  }

  protected final Fault wrongCount(int count) {
    return Fault.arity(min, max, count).in(name);
  }

  @Override
  protected @Nullable Object callMany(Fiber fiber, int depth, Object[] arguments) {
    throw wrongCount(arguments.length);
  }
}
