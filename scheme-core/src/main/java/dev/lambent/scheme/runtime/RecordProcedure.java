package dev.lambent.scheme.runtime;

import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.RecordInstance;
import dev.lambent.scheme.value.RecordType;
import dev.lambent.scheme.value.Special;

/** A procedure that {@code define-record-type} defines. The compiler inlines each kind. */
public abstract sealed class RecordProcedure extends Applicable {
  public final RecordType type;
  private final String name;
  private final int count;

  RecordProcedure(RecordType type, String name, int count) {
    this.type = type;
    this.name = name;
    this.count = count;
  }

  /** Returns the number of arguments that it takes. */
  public final int count() {
    return count;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  protected Object callMany(Fiber fiber, int depth, Object[] arguments) {
    throw Fault.arity(count, count, arguments.length).in(name);
  }

  final RecordInstance instance(Object value) {
    if (value instanceof RecordInstance record && record.type == type) {
      return record;
    }
    throw Fault.expected("a record of type " + type.name, 1, value).in(name);
  }

  /** Makes a record. */
  public static final class Constructor extends RecordProcedure {
    /** The field that each argument goes to. */
    public final int[] fields;

    public Constructor(RecordType type, String name, int[] fields) {
      super(type, name, fields.length);
      this.fields = fields;
    }

    @Override
    protected Object callMany(Fiber fiber, int depth, Object[] arguments) {
      if (arguments.length != fields.length) {
        return super.callMany(fiber, depth, arguments);
      }
      RecordInstance record = RecordInstance.blank(type);
      for (int i = 0; i < fields.length; i++) {
        record.setField(fields[i], arguments[i]);
      }
      return record;
    }
  }

  /** Tells records of the type from everything else. */
  public static final class Recognizer extends RecordProcedure {
    public Recognizer(RecordType type, String name) {
      super(type, name, 1);
    }

    @Override
    public Object call1(Fiber fiber, int depth, Object value) {
      return value instanceof RecordInstance record && record.type == type;
    }
  }

  /** Reads a field. */
  public static final class Accessor extends RecordProcedure {
    public final int field;

    public Accessor(RecordType type, String name, int field) {
      super(type, name, 1);
      this.field = field;
    }

    @Override
    public Object call1(Fiber fiber, int depth, Object record) {
      return instance(record).field(field);
    }
  }

  /** Changes a field. */
  public static final class Modifier extends RecordProcedure {
    public final int field;

    public Modifier(RecordType type, String name, int field) {
      super(type, name, 2);
      this.field = field;
    }

    @Override
    public Object call2(Fiber fiber, int depth, Object record, Object value) {
      instance(record).setField(field, value);
      return Special.UNSPECIFIED;
    }
  }
}
