package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.HashTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives a map, from a hash table, an association list or a Java map. The first entry of a key wins.
 */
final class ToMap extends Conversion {
  private final Conversion key;
  private final Conversion content;

  ToMap(Conversion key, Conversion content) {
    super(Map.class);
    this.key = key;
    this.content = content;
  }

  static boolean hasEntries(Object value) {
    return value instanceof HashTable
        || value instanceof Cons
        || value == EmptyList.NIL
        || value instanceof Map;
  }

  /** Returns the entries of a value as pairs of Scheme values, or null if it has no such form. */
  static @Nullable List<Cons> entriesOf(Object value, Fiber fiber) {
    List<Cons> entries = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        entries.add(
            new Cons(HostCalls.toScheme(entry.getKey()), HostCalls.toScheme(entry.getValue())));
      }
    } else if (value instanceof HashTable table) {
      Object[] keys = table.keys();
      Object[] values = table.values();
      for (int i = 0; i < keys.length; i++) {
        entries.add(new Cons(keys[i], values[i]));
      }
    } else if (Cons.lengthOf(value) < 0) {
      return null;
    } else {
      for (Object item : Cons.toArray(fiber, value)) {
        if (!(item instanceof Cons entry)) {
          return null;
        }
        entries.add(entry);
      }
    }
    fiber.work(entries.size());
    return entries;
  }

  @Override
  int costOfPresent(Object value) {
    return value instanceof Map ? SUPERTYPE : hasEntries(value) ? COPY + 2 : IMPOSSIBLE;
  }

  @Override
  Object convertPresent(Object value, Fiber fiber, int depth) {
    if (value instanceof Map<?, ?> map && needsNoCopy(map, fiber, depth)) {
      return map;
    }
    List<Cons> entries = entriesOf(value, fiber);
    if (entries == null) {
      throw new Mismatch(noun(), value, depth);
    }
    Map<@Nullable Object, @Nullable Object> copy = new LinkedHashMap<>();
    for (Cons entry : entries) {
      Object converted =
          key.type == String.class && entry.car instanceof Symbol symbol
              ? symbol.name()
              : key.convert(entry.car, fiber, depth + 1);
      if (!copy.containsKey(converted)) {
        copy.put(converted, content.convert(entry.cdr, fiber, depth + 1));
      }
    }
    return copy;
  }

  private boolean needsNoCopy(Map<?, ?> map, Fiber fiber, int depth) {
    if (key.type != Object.class || content.type != Object.class) {
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        if (!key.keeps(entry.getKey(), fiber, depth + 1)
            || !content.keeps(entry.getValue(), fiber, depth + 1)) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  String noun() {
    return "a hash table or an association list";
  }
}
