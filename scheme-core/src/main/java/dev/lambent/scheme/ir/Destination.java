package dev.lambent.scheme.ir;

/** What is to happen with the value of an expression. Control never falls out of one. */
sealed interface Destination {
  Destination RETURN = new Return();

  /** It is the result of the procedure. */
  record Return() implements Destination {}

  /**
   * It goes to a slot, or with {@code Instruction.NONE} nowhere, and the code goes on at a label.
   */
  record Join(int slot, Label label) implements Destination {}

  /** It only chooses between two labels. */
  record Test(Label then, Label otherwise) implements Destination {}
}
