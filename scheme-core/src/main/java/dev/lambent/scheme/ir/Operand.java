package dev.lambent.scheme.ir;

import dev.lambent.scheme.runtime.Place;

/** A value that an instruction reads. Reading calls no procedure, and only a global can fail. */
public sealed interface Operand {
  /** The running closure. Parameters are in the slots that follow. */
  Slot SELF = new Slot(0);

  record Slot(int index) implements Operand {}

  record Constant(Object value) implements Operand {}

  /** A variable that the running closure captured. */
  record Captured(int index) implements Operand {}

  /** The value of a global, where {@code cell} gives its {@code Cell}. */
  record Global(Operand cell, Place place) implements Operand {}

  /** A {@code Cell} of relocatable code, where {@code table} gives this run's {@code Cell[]}. */
  record TableEntry(Operand table, int index) implements Operand {}
}
