package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Noun;
import org.jspecify.annotations.Nullable;

/**
 * The dynamic environment. It is immutable, so a continuation restores it with one assignment.
 *
 * @param wind the innermost {@code dynamic-wind} whose body is running
 * @param handlers the list of exception handlers, innermost first
 * @param parameters the innermost binding of a parameter
 */
@Noun("a dynamic environment")
public record Dynamic(@Nullable Wind wind, Object handlers, @Nullable Binding parameters) {
  static final Dynamic EMPTY = new Dynamic(null, EmptyList.NIL, null);

  /** One {@code dynamic-wind}; {@code outside} is the environment that its two thunks run in. */
  public record Wind(Applicable before, Applicable after, Dynamic outside, int level) {}

  /** The value of one parameter, and the bindings further out. */
  public record Binding(Parameter parameter, Object value, @Nullable Binding next) {}

  public Dynamic withWind(Applicable before, Applicable after) {
    return new Dynamic(new Wind(before, after, this, level(wind) + 1), handlers, parameters);
  }

  public Dynamic withHandlers(Object newHandlers) {
    return new Dynamic(wind, newHandlers, parameters);
  }

  public Dynamic with(Parameter parameter, Object value) {
    return new Dynamic(wind, handlers, new Binding(parameter, value, parameters));
  }

  static int level(@Nullable Wind wind) {
    return wind == null ? 0 : wind.level;
  }
}
