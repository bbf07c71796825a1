package dev.lambent.scheme.builtins;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.RecordProcedure;
import dev.lambent.scheme.value.RecordType;
import java.util.ArrayList;
import java.util.List;

/** What {@code define-record-type} expands into. Fields are counted from 0. */
final class RecordBuiltins {
  private RecordBuiltins() {}

  @Builtin("%make-record-type")
  static Object makeType(Symbol name, Symbol... fields) {
    List<String> names = new ArrayList<>();
    for (Symbol field : fields) {
      names.add(field.name());
    }
    return new RecordType(name.name(), names);
  }

  @Builtin("%record-constructor")
  static Object constructor(RecordType type, Symbol name, int... fields) {
    return new RecordProcedure.Constructor(type, name.name(), fields);
  }

  @Builtin("%record-predicate")
  static Object predicate(RecordType type, Symbol name) {
    return new RecordProcedure.Recognizer(type, name.name());
  }

  @Builtin("%record-accessor")
  static Object accessor(RecordType type, Symbol name, int field) {
    return new RecordProcedure.Accessor(type, name.name(), field);
  }

  @Builtin("%record-modifier")
  static Object modifier(RecordType type, Symbol name, int field) {
    return new RecordProcedure.Modifier(type, name.name(), field);
  }
}
