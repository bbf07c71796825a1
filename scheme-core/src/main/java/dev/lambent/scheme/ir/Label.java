package dev.lambent.scheme.ir;

/** The position of an instruction. */
public final class Label {
  private int pc = -1;

  /** Fixes the position, once it is known. */
  public void place(int position) {
    pc = position;
  }

  public int pc() {
    return pc;
  }

  @Override
  public String toString() {
    return "@" + pc;
  }
}
