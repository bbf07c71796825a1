package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.SchemeVector;
import dev.lambent.scheme.value.Values;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a list, a set or an array, from a list, a vector, a Java collection or an array. A Java
 * object that already has the type, elements and all, is passed by reference. Any other is copied.
 */
final class ToSequence extends Conversion {
  private final Conversion element;

  ToSequence(Class<?> type, Conversion element) {
    super(type);
    this.element = element;
  }

  static boolean handles(Class<?> type) {
    return type == List.class
        || type == Set.class
        || type == Collection.class
        || type == Iterable.class;
  }

  private static boolean isSchemeSequence(Object value) {
    return value instanceof Cons
        || value == EmptyList.NIL
        || value instanceof SchemeVector
        || value instanceof Values;
  }

  @Override
  public Conversion element() {
    return element;
  }

  @Override
  int costOfPresent(Object value) {
    boolean ours = isSchemeSequence(value);
    if (!ours && type.isInstance(value)) {
      return costAsIs(value.getClass());
    } else if (!ours && !(value instanceof Collection) && !value.getClass().isArray()) {
      return IMPOSSIBLE;
    }
    // (.println out '(1 2)) means println(Object), not println(char[]).
    int cost = !ours ? FAR + 2 : type.isArray() ? FAR : COPY;
    return type == Set.class || element.type.isPrimitive() ? cost + 1 : cost;
  }

  @Override
  Object convertPresent(Object value, Fiber fiber, int depth) {
    if (!isSchemeSequence(value) && type.isInstance(value) && needsNoCopy(value, fiber, depth)) {
      return value;
    }
    Object[] items = itemsOf(value, fiber, depth);
    fiber.allocate((long) Long.BYTES * items.length);
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), items.length);
      for (int i = 0; i < items.length; i++) {
        Array.set(array, i, element.convert(items[i], fiber, depth + 1));
      }
      return array;
    }
    Collection<@Nullable Object> copy =
        type == Set.class ? new LinkedHashSet<>() : new ArrayList<>(items.length);
    for (Object item : items) {
      copy.add(element.convert(item, fiber, depth + 1));
    }
    return copy;
  }

  private boolean needsNoCopy(Object value, Fiber fiber, int depth) {
    if (element.type != Object.class && value instanceof Collection<?> items) {
      for (Object item : items) {
        if (!element.keeps(item, fiber, depth + 1)) {
          return false;
        }
      }
    }
    return true;
  }

  private Object[] itemsOf(Object value, Fiber fiber, int depth) {
    if (value instanceof SchemeVector vector) {
      return vector.items;
    } else if (value instanceof Values values) {
      return values.items;
    } else if (Cons.lengthOf(value) >= 0) {
      return Cons.toArray(fiber, value);
    } else if (value instanceof Collection<?> items) {
      return HostCalls.allToScheme(items.toArray());
    } else if (!value.getClass().isArray()) {
      throw new Mismatch(noun(), value, depth);
    }
    Object[] items = new Object[Array.getLength(value)];
    for (int i = 0; i < items.length; i++) {
      Object item = Array.get(value, i);
      items[i] =
          item instanceof Byte b && value instanceof byte[]
              ? (Object) (b & 0xFFL)
              : HostCalls.toScheme(item);
    }
    return items;
  }

  @Override
  String noun() {
    return "a list";
  }
}
