package dev.lambent.scheme.interop;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.interop.convert.Names;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Java object that a key stands for in one map or collection. Erasure hides whether the
 * keys are {@code Long} or {@code Integer}, strings or enum constants, so the container is asked.
 */
final class Keys {
  private static final Set<String> OF_MAPS =
      Set.of(
          "get",
          "getOrDefault",
          "containsKey",
          "remove",
          "put",
          "putIfAbsent",
          "replace",
          "merge",
          "compute",
          "computeIfAbsent",
          "computeIfPresent");
  private static final Set<String> OF_COLLECTIONS =
      Set.of("contains", "indexOf", "lastIndexOf", "remove", "add");

  private Keys() {}

  /** Returns whether the first argument of this method is a key or an element of the receiver. */
  static boolean isTakenBy(Class<?> type, String method) {
    return Map.class.isAssignableFrom(type)
        ? OF_MAPS.contains(method)
        : Collection.class.isAssignableFrom(type) && OF_COLLECTIONS.contains(method);
  }

  /** Returns {@code key} in the type that the keys of the container have. */
  static Object match(Object container, Object key) {
    if (!(key instanceof Long || key instanceof Symbol)) {
      return key;
    }
    for (Object form :
        key instanceof Symbol symbol ? List.of(symbol.name(), key) : formsOf((Long) key)) {
      if (container instanceof Map<?, ?> map && hasKey(map, form)) {
        return form;
      }
    }
    Object sample = sample(container);
    if (key instanceof Symbol symbol) {
      // A list may well mix strings and symbols. The keys of a map are of one type.
      return sample instanceof String && container instanceof Map
          ? symbol.name()
          : like(sample, symbol);
    }
    return like(sample, (Long) key);
  }

  private static List<Object> formsOf(Long key) {
    return key == key.intValue() ? List.of(key, key.intValue()) : List.of(key);
  }

  static boolean hasKey(Map<?, ?> map, Object key) {
    try {
      return map.containsKey(key);
    } catch (ClassCastException otherType) {
      return false;
    }
  }

  /** Returns the first key or element, or null. A lazy map may refuse to list its keys. */
  static @Nullable Object sample(Object container) {
    try {
      Iterator<?> keys =
          (container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container)
              .iterator();
      return keys.hasNext() ? keys.next() : null;
    } catch (UnsupportedOperationException unlisted) {
      return null;
    }
  }

  private static Object like(@Nullable Object sample, Symbol key) {
    if (sample instanceof Enum<?> constant) {
      return Objects.requireNonNullElse(
          Names.constant(constant.getDeclaringClass(), key.name()), key);
    }
    return key;
  }

  private static Object like(@Nullable Object sample, Long key) {
    if (sample instanceof Integer && key == key.intValue()) {
      return key.intValue();
    } else if (sample instanceof Short && key == key.shortValue()) {
      return key.shortValue();
    } else if (sample instanceof Byte && key == key.byteValue()) {
      return key.byteValue();
    }
    return sample instanceof BigInteger ? BigInteger.valueOf(key) : key;
  }
}
