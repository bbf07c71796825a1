package dev.lambent.scheme.compiler;

import dev.lambent.scheme.ir.Operand;
import dev.lambent.scheme.runtime.RecordProcedure;
import dev.lambent.scheme.value.RecordInstance;
import dev.lambent.scheme.value.RecordType;
import dev.lambent.scheme.value.Special;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A constructor, predicate, accessor or modifier of a record type. */
record RecordOperation(RecordProcedure procedure) implements Operation {
  @Override
  public Rep result() {
    return procedure instanceof RecordProcedure.Recognizer ? Rep.BOOLEAN : Rep.OBJECT;
  }

  @Override
  public boolean hasEffect() {
    return procedure instanceof RecordProcedure.Modifier;
  }

  @Override
  public void emit(ValueEmitter values, Operand[] arguments) {
    Bytecode out = values.out;
    if (procedure instanceof RecordProcedure.Constructor constructor) {
      construct(values, constructor.fields, arguments);
      return;
    }
    values.push(arguments[0], Rep.OBJECT);
    out.push(procedure.type, RecordType.class);
    if (procedure instanceof RecordProcedure.Recognizer) {
      out.callStatic(Intrinsics.class, "isRecord", boolean.class, Object.class, RecordType.class);
      return;
    }
    out.callStatic(
        Intrinsics.class, "record", RecordInstance.class, Object.class, RecordType.class);
    values.guess();
    if (procedure instanceof RecordProcedure.Accessor accessor) {
      access(values, accessor.field, null);
    } else {
      access(values, ((RecordProcedure.Modifier) procedure).field, arguments[1]);
      out.push(Special.UNSPECIFIED, Object.class);
    }
  }

  private void construct(ValueEmitter values, int[] fields, Operand[] arguments) {
    Bytecode out = values.out;
    out.push(procedure.type, RecordType.class);
    if (procedure.type.fields.size() > RecordInstance.NARROW) {
      out.callStatic(Intrinsics.class, "wideRecord", RecordInstance.class, RecordType.class);
      for (int i = 0; i < fields.length; i++) {
        out.op(Opcodes.DUP);
        access(values, fields[i], arguments[i]);
      }
      return;
    }
    Operand[] byField = new Operand[RecordInstance.NARROW];
    Arrays.fill(byField, new Operand.Constant(false));
    for (int i = 0; i < fields.length; i++) {
      byField[fields[i]] = arguments[i];
    }
    for (Operand value : byField) {
      values.push(value, Rep.OBJECT);
    }
    out.callStatic(
        Intrinsics.class,
        "narrowRecord",
        Object.class,
        Bytecode.objectsAfter(byField.length, RecordType.class));
  }

  /** Reads a field of the record on the stack, or with a {@code value} writes it. */
  private static void access(ValueEmitter values, int field, @Nullable Operand value) {
    Bytecode out = values.out;
    Class<?> holder =
        field < RecordInstance.NARROW ? RecordInstance.class : RecordInstance.Wide.class;
    if (field >= RecordInstance.NARROW) {
      out.type(Opcodes.CHECKCAST, holder);
    }
    if (field >= RecordInstance.WIDE) {
      out.pushInt(field);
    }
    if (value != null) {
      values.push(value, Rep.OBJECT);
    }
    if (field < RecordInstance.WIDE) {
      out.field(
          value == null ? Opcodes.GETFIELD : Opcodes.PUTFIELD, holder, "f" + field, Object.class);
    } else if (value == null) {
      out.callVirtual(holder, "field", Object.class, int.class);
    } else {
      out.callVirtual(holder, "setField", void.class, int.class, Object.class);
    }
  }
}
