package dev.lambent.scheme.interop;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.interop.convert.Names;
import java.lang.ref.WeakReference;
import java.math.BigInteger;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Java object that a key stands for in one map or collection. Erasure hides whether the
 * keys are {@code Long} or {@code Integer}, strings or enum constants, so the container is asked.
 * Shared among threads: a race only forgets an answer.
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

  /** Finding the first key of a hash table may pass every bucket, so large ones are asked once. */
  private static final int LARGE = 64;

  private static final int REMEMBERED = 8;

  private record Answer(WeakReference<Object> container, Class<?> keyType) {}

  private final @Nullable Answer[] answers = new Answer[REMEMBERED];
  private int nextAnswer;

  /** Returns whether the first argument of this method is a key or an element of the receiver. */
  static boolean isTakenBy(Class<?> type, String method) {
    return Map.class.isAssignableFrom(type)
        ? OF_MAPS.contains(method)
        : Collection.class.isAssignableFrom(type) && OF_COLLECTIONS.contains(method);
  }

  /** Returns {@code key} in the type that the keys of the container have. */
  Object match(Object container, Object key) {
    if (key instanceof Long number) {
      return match(container, number);
    }
    return key instanceof Symbol symbol ? match(container, symbol, symbol) : key;
  }

  /** The same, but a symbol is its name unless the map is known to hold symbols. */
  Object matchName(Map<?, ?> map, Object key) {
    return key instanceof Symbol symbol ? match(map, symbol, symbol.name()) : match(map, key);
  }

  private Object match(Object container, Symbol key, Object otherwise) {
    if (has(container, key.name())) {
      return key.name();
    } else if (has(container, key)) {
      return key;
    }
    Class<?> type = keyType(container);
    if (type.isEnum()) {
      return Objects.requireNonNullElse(Names.constant(type, key.name()), otherwise);
    }
    // A list may well mix strings and symbols. The keys of a map are of one type.
    return type == Symbol.class
        ? key
        : type == String.class && container instanceof Map ? key.name() : otherwise;
  }

  private Object match(Object container, Long key) {
    if (has(container, key)) {
      return key;
    }
    Class<?> type = keyType(container);
    if (key == key.intValue() && (type == Integer.class || has(container, key.intValue()))) {
      return key.intValue();
    } else if (type == Short.class && key == key.shortValue()) {
      return key.shortValue();
    } else if (type == Byte.class && key == key.byteValue()) {
      return key.byteValue();
    }
    return type == BigInteger.class ? BigInteger.valueOf(key) : key;
  }

  /** Returns whether the container is a map with this key. A sorted one rejects other types. */
  static boolean has(Object container, Object key) {
    try {
      return container instanceof Map<?, ?> map && map.containsKey(key);
    } catch (ClassCastException otherType) {
      return false;
    }
  }

  /** Returns the class of the first key or element, or {@code Object} if there is none to see. */
  private Class<?> keyType(Object container) {
    for (Answer answer : answers) {
      if (answer != null && answer.container.refersTo(container)) {
        return answer.keyType;
      }
    }
    try {
      Collection<?> keys =
          container instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) container;
      Iterator<?> all = keys.iterator();
      Object first = all.hasNext() ? all.next() : null;
      Class<?> type =
          first instanceof Enum<?> constant
              ? constant.getDeclaringClass()
              : first == null ? Object.class : first.getClass();
      if (keys.size() > LARGE) {
        answers[nextAnswer++ & (REMEMBERED - 1)] = new Answer(new WeakReference<>(container), type);
      }
      return type;
    } catch (UnsupportedOperationException | ConcurrentModificationException unlisted) {
      // A lazy map may refuse to list its keys, and a synchronized one may change meanwhile.
      return Object.class;
    }
  }
}
