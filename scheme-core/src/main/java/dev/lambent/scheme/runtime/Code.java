package dev.lambent.scheme.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The body of a lambda expression, in one tier. Compiled code calls {@code Code.of(operator)}
 * itself, so that HotSpot keeps a receiver profile for each call site of the script.
 */
public abstract class Code {
  /** The most arguments that compiled code passes to a closure without an array. */
  public static final int MAX_SPREAD = 8;

  private static final Code OTHER = new Other();

  /** Returns what runs a call of {@code operator}, which need not be a closure. */
  public static Code of(Object operator) {
    return operator instanceof Closure closure ? closure.prototype.code : OTHER;
  }

  /** Runs the body with one value for each parameter, a rest list included. */
  public abstract @Nullable Object enter(Closure self, Fiber fiber, int depth, Object[] parameters);

  public @Nullable Object call0(Object self, Fiber fiber, int depth) {
    return callMany(self, fiber, depth, new Object[] {});
  }

  public @Nullable Object call1(Object self, Fiber fiber, int depth, Object a) {
    return callMany(self, fiber, depth, new Object[] {a});
  }

  public @Nullable Object call2(Object self, Fiber fiber, int depth, Object a, Object b) {
    return callMany(self, fiber, depth, new Object[] {a, b});
  }

  public @Nullable Object call3(Object self, Fiber fiber, int depth, Object a, Object b, Object c) {
    return callMany(self, fiber, depth, new Object[] {a, b, c});
  }

  public @Nullable Object call4(
      Object self, Fiber fiber, int depth, Object a, Object b, Object c, Object d) {
    return callMany(self, fiber, depth, new Object[] {a, b, c, d});
  }

  public @Nullable Object call5(
      Object self, Fiber fiber, int depth, Object a, Object b, Object c, Object d, Object e) {
    return callMany(self, fiber, depth, new Object[] {a, b, c, d, e});
  }

  public @Nullable Object call6(
      Object self,
      Fiber fiber,
      int depth,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      Object f) {
    return callMany(self, fiber, depth, new Object[] {a, b, c, d, e, f});
  }

  public @Nullable Object call7(
      Object self,
      Fiber fiber,
      int depth,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      Object f,
      Object g) {
    return callMany(self, fiber, depth, new Object[] {a, b, c, d, e, f, g});
  }

  public @Nullable Object call8(
      Object self,
      Fiber fiber,
      int depth,
      Object a,
      Object b,
      Object c,
      Object d,
      Object e,
      Object f,
      Object g,
      Object h) {
    return callMany(self, fiber, depth, new Object[] {a, b, c, d, e, f, g, h});
  }

  public @Nullable Object callMany(Object self, Fiber fiber, int depth, Object[] arguments) {
    Closure closure = (Closure) self;
    return enter(closure, fiber, depth, closure.prototype.arrange(arguments));
  }

  /** Hands a call on to an operator that is no closure. */
  private static final class Other extends Code {
    @Override
    public @Nullable Object enter(Closure self, Fiber fiber, int depth, Object[] parameters) {
      return self.prototype.code.enter(self, fiber, depth, parameters);
    }

    @Override
    public @Nullable Object call0(Object self, Fiber fiber, int depth) {
      return Applicable.of(self).call0(fiber, depth);
    }

    @Override
    public @Nullable Object call1(Object self, Fiber fiber, int depth, Object a) {
      return Applicable.of(self).call1(fiber, depth, a);
    }

    @Override
    public @Nullable Object call2(Object self, Fiber fiber, int depth, Object a, Object b) {
      return Applicable.of(self).call2(fiber, depth, a, b);
    }

    @Override
    public @Nullable Object call3(
        Object self, Fiber fiber, int depth, Object a, Object b, Object c) {
      return Applicable.of(self).call3(fiber, depth, a, b, c);
    }

    @Override
    public @Nullable Object call4(
        Object self, Fiber fiber, int depth, Object a, Object b, Object c, Object d) {
      return Applicable.of(self).call4(fiber, depth, a, b, c, d);
    }

    @Override
    public @Nullable Object call5(
        Object self, Fiber fiber, int depth, Object a, Object b, Object c, Object d, Object e) {
      return Applicable.of(self).call5(fiber, depth, a, b, c, d, e);
    }

    @Override
    public @Nullable Object callMany(Object self, Fiber fiber, int depth, Object[] arguments) {
      return Applicable.of(self).apply(fiber, depth, arguments);
    }
  }
}
