package dev.lambent.scheme.runtime;

import dev.lambent.scheme.memory.Exempt;
import dev.lambent.scheme.value.Fault;
import org.jspecify.annotations.Nullable;

/** A standard procedure written in Java. The build generates a subclass for each class of them. */
public abstract class Primitive extends Applicable implements Exempt {
  /** Which builtin of its table this is. */
  public final int number;

  private final String name;
  private final int min;
  private final int max;

  /** One argument for a table's constructor: reflection spins many classes to pass four. */
  public record Entry(String name, int number, int min, int max) {}

  protected Primitive(Entry entry) {
    name = entry.name;
    number = entry.number;
    min = entry.min;
    max = entry.max;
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
