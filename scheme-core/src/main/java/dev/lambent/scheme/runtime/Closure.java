package dev.lambent.scheme.runtime;

import dev.lambent.scheme.memory.Plentiful;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A procedure made by {@code lambda}, with copies of the variables that it uses. Up to four are in
 * the fields; with more, the last field holds an array of the fourth and the rest.
 */
public final class Closure extends Applicable implements Plentiful {
  public static final int FIELDS = 4;

  public final Prototype prototype;
  public @Nullable Object v0;
  public @Nullable Object v1;
  public @Nullable Object v2;
  public @Nullable Object v3;

  /** Creates a closure whose variables are still to be set. */
  public Closure(Prototype prototype) {
    this.prototype = prototype;
  }

  /** Returns a closure with room for {@code count} variables. */
  public static Closure withRoom(Prototype prototype, int count) {
    Closure closure = new Closure(prototype);
    if (count > FIELDS) {
      closure.v3 = new Object[count - FIELDS + 1];
    }
    return closure;
  }

  /** Returns variable {@code index} of {@code count}. */
  @SuppressWarnings("NullAway") // Every variable is set before the closure can be called.
  public Object captured(int index, int count) {
    return switch (index) {
      case 0 -> v0;
      case 1 -> v1;
      case 2 -> v2;
      default -> count > FIELDS ? ((Object[]) v3)[index - FIELDS + 1] : v3;
    };
  }

  /** Sets variable {@code index} of {@code count}. */
  public void capture(int index, int count, Object value) {
    switch (index) {
      case 0 -> v0 = value;
      case 1 -> v1 = value;
      case 2 -> v2 = value;
      default -> {
        if (count > FIELDS) {
          ((Object[]) Objects.requireNonNull(v3))[index - FIELDS + 1] = value;
        } else {
          v3 = value;
        }
      }
    }
  }

  @Override
  public String name() {
    return prototype.name;
  }

  @Override
  public @Nullable Context home() {
    return prototype.home;
  }

  @Override
  public @Nullable Object call0(Fiber fiber, int depth) {
    return prototype.code.call0(this, fiber, depth);
  }

  @Override
  public @Nullable Object call1(Fiber fiber, int depth, Object a) {
    return prototype.code.call1(this, fiber, depth, a);
  }

  @Override
  public @Nullable Object call2(Fiber fiber, int depth, Object a, Object b) {
    return prototype.code.call2(this, fiber, depth, a, b);
  }

  @Override
  public @Nullable Object call3(Fiber fiber, int depth, Object a, Object b, Object c) {
    return prototype.code.call3(this, fiber, depth, a, b, c);
  }

  @Override
  public @Nullable Object call4(Fiber fiber, int depth, Object a, Object b, Object c, Object d) {
    return prototype.code.call4(this, fiber, depth, a, b, c, d);
  }

  @Override
  public @Nullable Object call5(
      Fiber fiber, int depth, Object a, Object b, Object c, Object d, Object e) {
    return prototype.code.call5(this, fiber, depth, a, b, c, d, e);
  }

  @Override
  protected @Nullable Object callMany(Fiber fiber, int depth, Object[] arguments) {
    return prototype.code.callMany(this, fiber, depth, arguments);
  }
}
