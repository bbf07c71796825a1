package dev.lambent.scheme.value;

import dev.lambent.scheme.data.SchemeRecord;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record. Its first fields are Java fields, so that a typical record is one allocation and an
 * access is one load. A type with more than {@link #NARROW} fields uses {@link Wide}.
 */
@Noun("a record")
public sealed class RecordInstance implements SchemeRecord {
  public static final int NARROW = 4;
  public static final int WIDE = 9;

  public final RecordType type;
  public Object f0;
  public Object f1;
  public Object f2;
  public Object f3;

  public RecordInstance(RecordType type, Object f0, Object f1, Object f2, Object f3) {
    this.type = type;
    this.f0 = f0;
    this.f1 = f1;
    this.f2 = f2;
    this.f3 = f3;
  }

  /** Returns a record of {@code type} whose fields are all {@code #f}. */
  public static RecordInstance blank(RecordType type) {
    Object no = false;
    return type.fields.size() <= NARROW ? new RecordInstance(type, no, no, no, no) : new Wide(type);
  }

  public Object field(int index) {
    return switch (index) {
      case 0 -> f0;
      case 1 -> f1;
      case 2 -> f2;
      default -> f3;
    };
  }

  public void setField(int index, Object value) {
    switch (index) {
      case 0 -> f0 = value;
      case 1 -> f1 = value;
      case 2 -> f2 = value;
      default -> f3 = value;
    }
  }

  @Override
  public final String typeName() {
    return type.name;
  }

  @Override
  public final List<String> fieldNames() {
    return type.fields;
  }

  @Override
  public final @Nullable Object get(String field) {
    int index = type.fields.indexOf(field);
    if (index < 0) {
      throw new IllegalArgumentException(
          type.name + " has no field " + field + "; its fields are " + type.fields);
    }
    return JavaValues.toJava(field(index));
  }

  @Override
  public final String toString() {
    return Printer.write(this);
  }

  /** A record with more fields. Those past {@link #WIDE} are in an array. */
  public static final class Wide extends RecordInstance {
    private static final Object[] NO_MORE = {};

    public Object f4 = false;
    public Object f5 = false;
    public Object f6 = false;
    public Object f7 = false;
    public Object f8 = false;
    private final Object[] more;

    public Wide(RecordType type) {
      super(type, false, false, false, false);
      int extra = type.fields.size() - WIDE;
      more = extra > 0 ? new Object[extra] : NO_MORE;
      Arrays.fill(more, false);
    }

    @Override
    public Object field(int index) {
      return switch (index) {
        case 0, 1, 2, 3 -> super.field(index);
        case 4 -> f4;
        case 5 -> f5;
        case 6 -> f6;
        case 7 -> f7;
        case 8 -> f8;
        default -> more[index - WIDE];
      };
    }

    @Override
    public void setField(int index, Object value) {
      switch (index) {
        case 0, 1, 2, 3 -> super.setField(index, value);
        case 4 -> f4 = value;
        case 5 -> f5 = value;
        case 6 -> f6 = value;
        case 7 -> f7 = value;
        case 8 -> f8 = value;
        default -> more[index - WIDE] = value;
      }
    }
  }
}
