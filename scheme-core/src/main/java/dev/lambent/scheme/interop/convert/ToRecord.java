package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.RecordInstance;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.Special;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives a Java record, from a Scheme record or from anything that converts to a map. Components are
 * matched by name, and only an {@code Optional} one may be missing.
 */
final class ToRecord extends Conversion {
  /** Only a record type can contain itself, so this also bounds the Java stack and ends a cycle. */
  private static final int MAX_DEPTH = 200;

  private final TypeScope scope;

  /** Worked out on first use, because a component may have this very type. */
  private @Nullable Layout layout;

  ToRecord(Class<?> type, TypeScope scope) {
    super(type);
    this.scope = scope;
  }

  @Override
  int costOfPresent(Object value) {
    if (type.isInstance(value)) {
      return SAME;
    }
    return value instanceof RecordInstance || ToMap.hasEntries(value) ? FAR + 3 : IMPOSSIBLE;
  }

  @Override
  Object convertPresent(Object value, Fiber fiber, int depth) {
    if (type.isInstance(value)) {
      return value;
    } else if (depth > MAX_DEPTH) {
      throw new Mismatch(
          "data that is not cyclic, nor nested over " + MAX_DEPTH + " deep,", value, depth);
    }
    Map<String, Object> fields = fieldsOf(value, fiber, depth);
    Layout known = layout;
    if (known == null) {
      known = layout = new Layout();
    }
    @Nullable Object[] arguments = new Object[known.names.length];
    for (int i = 0; i < arguments.length; i++) {
      String name = known.names[i];
      Object field =
          fields.containsKey(name) ? fields.get(name) : fields.get(Names.hyphenated(name));
      if (field == null && !(known.components[i] instanceof ToOptional)) {
        throw new Mismatch("a " + type.getSimpleName() + " with its field " + name, value, depth);
      }
      arguments[i] =
          known.components[i].convert(field == null ? Special.JAVA_NULL : field, fiber, depth + 1);
    }
    return known.construct(arguments);
  }

  private Map<String, Object> fieldsOf(Object value, Fiber fiber, int depth) {
    Map<String, Object> fields = new HashMap<>();
    if (value instanceof RecordInstance record) {
      for (int i = 0; i < record.type.fields.size(); i++) {
        fields.put(record.type.fields.get(i), record.field(i));
      }
      fiber.work(fields.size());
      return fields;
    }
    List<Cons> entries = ToMap.entriesOf(value, fiber);
    if (entries == null) {
      throw new Mismatch(noun(), value, depth);
    }
    for (Cons entry : entries) {
      if (entry.car instanceof Symbol symbol) {
        fields.putIfAbsent(symbol.name(), entry.cdr);
      } else if (entry.car instanceof SchemeString text) {
        fields.putIfAbsent(text.toString(), entry.cdr);
      }
    }
    return fields;
  }

  @Override
  String noun() {
    return "a " + type.getSimpleName() + " (a record, a hash table or an association list)";
  }

  private final class Layout {
    final String[] names;
    final Conversion[] components;
    final Constructor<?> constructor;

    Layout() {
      RecordComponent[] declared = type.getRecordComponents();
      names = new String[declared.length];
      components = new Conversion[declared.length];
      Class<?>[] erased = new Class<?>[declared.length];
      for (int i = 0; i < declared.length; i++) {
        names[i] = declared[i].getName();
        components[i] = scope.conversion(declared[i].getGenericType());
        erased[i] = declared[i].getType();
      }
      try {
        constructor = type.getDeclaredConstructor(erased);
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException("every record has a canonical constructor", e);
      }
      constructor.trySetAccessible();
    }

    Object construct(@Nullable Object[] arguments) {
      try {
        return constructor.newInstance(arguments);
      } catch (InvocationTargetException e) {
        Throwable refusal = e.getTargetException();
        throw new EvaluationException(refusal.toString(), refusal, refusal);
      } catch (ReflectiveOperationException e) {
        throw new EvaluationException(
            "cannot make a " + type.getName() + ": its package is not open to Lambent", null, e);
      }
    }
  }
}
