package dev.lambent.scheme.runtime;

import dev.lambent.scheme.memory.Exempt;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import org.jspecify.annotations.Nullable;

/** What all closures of one lambda expression share. */
public final class Prototype implements Exempt {
  public final String name;
  public final int required;
  public final boolean rest;

  /** The interpreter that loaded the code, or null for the standard library. */
  public final @Nullable Context home;

  /** What a call runs: {@link #interpreted}, or a compiled class. A stale read is harmless. */
  public Code code;

  public Code interpreted;

  @SuppressWarnings("NullAway.Init") // The interpreter sets the code before any closure is called.
  public Prototype(String name, int required, boolean rest, @Nullable Context home) {
    this.name = name;
    this.required = required;
    this.rest = rest;
    this.home = home;
  }

  @Override
  public boolean isExempt() {
    return home == null;
  }

  public boolean accepts(int count) {
    return rest ? count >= required : count == required;
  }

  public int parameterCount() {
    return rest ? required + 1 : required;
  }

  /** Returns one value for each parameter, or throws the complaint about the argument count. */
  Object[] arrange(Object[] arguments) {
    if (!accepts(arguments.length)) {
      throw Fault.arity(required, rest ? -1 : required, arguments.length).in(name);
    }
    if (!rest) {
      return arguments;
    }
    Object[] parameters = new Object[required + 1];
    System.arraycopy(arguments, 0, parameters, 0, required);
    parameters[required] = Cons.listFrom(arguments, required);
    return parameters;
  }
}
