package dev.lambent.scheme.ast;

/** A local variable. Each binding makes its own, so identity says which binding is meant. */
public final class Variable {
  public final String name;

  public Variable(String name) {
    this.name = name;
  }

  @Override
  public String toString() {
    return name;
  }
}
