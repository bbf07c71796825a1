package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Noun;

/** A parameter object. What {@code parameterize} binds it to is kept in the fiber. */
@Noun("a parameter")
public abstract class Parameter extends Applicable {
  private final String name;

  /** The procedure that {@code parameterize} passes a new value through, or {@code #f}. */
  public final Object converter;

  protected Parameter(String name, Object converter) {
    this.name = name;
    this.converter = converter;
  }

  /** Returns a parameter that has {@code value} wherever it is not bound. */
  public static Parameter of(Object value, Object converter) {
    return new Parameter("parameter", converter) {
      @Override
      protected Object unbound(Fiber fiber) {
        return value;
      }
    };
  }

  /** Returns the value outside every {@code parameterize}. */
  protected abstract Object unbound(Fiber fiber);

  /** Throws a {@code Fault} if the parameter cannot be bound to {@code value}. */
  public void check(Object value) {}

  public final Object value(Fiber fiber) {
    int passed = 0;
    for (Dynamic.Binding binding = fiber.dynamic.parameters();
        binding != null;
        binding = binding.next()) {
      if (binding.parameter() == this) {
        return binding.value();
      } else if (++passed % 1024 == 0) {
        fiber.work(1024);
      }
    }
    return unbound(fiber);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Object call0(Fiber fiber, int depth) {
    return value(fiber);
  }

  @Override
  protected final Object callMany(Fiber fiber, int depth, Object[] arguments) {
    throw Fault.arity(0, 0, arguments.length).in(name);
  }
}
