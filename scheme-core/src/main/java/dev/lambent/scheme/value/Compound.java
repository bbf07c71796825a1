package dev.lambent.scheme.value;

/** The values that print with other values inside them, apart from pairs. */
final class Compound {
  private Compound() {}

  /** Returns whether {@code value} is a pair, or has {@link #parts}. */
  static boolean is(Object value) {
    return value instanceof Cons
        || value instanceof SchemeVector
        || value instanceof RecordInstance
        || value instanceof Values
        || value instanceof Fault;
  }

  /** Returns the values inside, in the order of printing. The caller must not change the array. */
  static Object[] parts(Object compound) {
    if (compound instanceof SchemeVector vector) {
      return vector.items;
    } else if (compound instanceof Values values) {
      return values.items;
    } else if (compound instanceof Fault fault) {
      return Cons.toArray(Meter.NONE, new Cons(fault.message(), fault.irritants()));
    }
    RecordInstance record = (RecordInstance) compound;
    Object[] fields = new Object[record.type.fields.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = record.field(i);
    }
    return fields;
  }

  static String opening(Object compound) {
    if (compound instanceof RecordInstance record) {
      return "#<" + record.type.name;
    }
    return compound instanceof SchemeVector
        ? "#("
        : compound instanceof Values ? "#<values" : "#<error";
  }

  /** Returns the text that comes before the part at {@code index}. */
  static String separator(Object compound, int index) {
    if (compound instanceof RecordInstance record) {
      return " " + record.type.fields.get(index) + ": ";
    }
    return index == 0 && compound instanceof SchemeVector ? "" : " ";
  }

  static String closing(Object compound) {
    return compound instanceof SchemeVector ? ")" : ">";
  }
}
