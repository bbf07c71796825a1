package dev.lambent.scheme.builtins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.runtime.RecordProcedure;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.RecordInstance;
import dev.lambent.scheme.value.RecordType;
import java.util.List;

/** What the macros of {@code (lambent match)} use, and what they expand into. */
final class MatchBuiltins {
  private MatchBuiltins() {}

  /** Returns whether a binding of one of the {@code variables} would capture {@code name}. */
  @Builtin("%match-among?")
  static boolean isAmong(Meter meter, Identifier name, Object variables) {
    for (; variables instanceof Cons pair; variables = pair.cdr) {
      meter.work(1);
      if (pair.car instanceof Identifier variable && variable.key() == name.key()) {
        return true;
      }
    }
    return false;
  }

  /** A constructor stands for its type, whose name it hides if the two are named alike. */
  @Builtin("%match-record?")
  static boolean isRecord(Object type, Object value) {
    Object wanted = type instanceof RecordProcedure.Constructor maker ? maker.type : type;
    if (!(wanted instanceof RecordType)) {
      throw Fault.expected("a record type", type).in("match");
    }
    return value instanceof RecordInstance record && record.type == wanted;
  }

  /** Returns the field that has this name, or this position. */
  @Builtin("%match-field")
  static Object field(RecordInstance record, Object field) {
    List<String> names = record.type.fields;
    long index = field instanceof Long position ? position : names.indexOf(field.toString());
    if (index < 0 || index >= names.size()) {
      String complaint =
          index < 0
              ? " has no field " + Printer.brief(field)
              : " has fewer fields than the pattern";
      throw Fault.of(
              record.type.name + complaint + "; its fields are (" + String.join(" ", names) + ")")
          .in("match");
    }
    return record.field((int) index);
  }
}
