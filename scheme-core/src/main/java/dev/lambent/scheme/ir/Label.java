package dev.lambent.scheme.ir;

/** The position of an instruction. */
public final class Label {
  int pc = -1;

  public int pc() {
    return pc;
  }

  @Override
  public String toString() {
    return "@" + pc;
  }
}
