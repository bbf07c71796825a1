package dev.lambent.scheme.interop;

import dev.lambent.scheme.data.SchemeList;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.runtime.Coercions;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.runtime.Permissions;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.HashTable;
import dev.lambent.scheme.value.ListBuilder;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.SchemeVector;
import dev.lambent.scheme.value.Special;
import java.lang.reflect.Array;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.BaseStream;

/** Reads and sets the parts of an object: by name, by key, by index, or all in a list. */
public final class Elements {
  private Elements() {}

  /** Does {@code ref}. */
  public static Object get(Fiber fiber, Object container, Object key) {
    HostCalls.enter(fiber);
    try {
      return read(fiber, container, key);
    } catch (Throwable thrown) {
      throw HostProcedure.unchecked(thrown, fiber);
    }
  }

  private static Object read(Fiber fiber, Object container, Object key) throws Throwable {
    if (container instanceof Map<?, ?> map) {
      Object matched = mapKey(fiber, map, key);
      return Keys.has(map, matched) ? HostCalls.toScheme(map.get(matched)) : Special.JAVA_NULL;
    } else if (container instanceof HashTable table) {
      return Objects.requireNonNullElse(table.get(fiber, key), Special.JAVA_NULL);
    } else if (key instanceof Number) {
      return at(fiber, container, key);
    }
    Symbol name = nameOf(key);
    if (container instanceof Class<?> type) {
      return Property.ofClass(ClassView.of(type, fiber.context), name.name()).read(fiber, null);
    } else if (container.getClass().isArray() && name.name().equals("length")) {
      return (long) Array.getLength(container);
    }
    Object self = MemberProcedure.receiver(container);
    return Property.ofInstance(ClassView.of(self.getClass(), fiber.context), name)
        .read(fiber, self);
  }

  /** Returns whether {@link #get} takes every name for a property of the object itself. */
  static boolean hasProperties(Object container) {
    return !(container instanceof Map
        || container instanceof HashTable
        || container instanceof Class
        || container.getClass().isArray());
  }

  private static Object at(Fiber fiber, Object container, Object key) {
    if (container instanceof List<?> list) {
      return HostCalls.toScheme(list.get(index(key, list.size())));
    } else if (container.getClass().isArray()) {
      return element(container, index(key, Array.getLength(container)));
    } else if (container instanceof SchemeVector || container instanceof SchemeList) {
      Object[] items =
          container instanceof SchemeVector vector ? vector.items : Cons.toArray(fiber, container);
      return items[index(key, items.length)];
    }
    throw Fault.expected("a list, an array or a map", 1, container);
  }

  private static Object element(Object array, int index) {
    return array instanceof byte[] bytes
        ? (Object) (bytes[index] & 0xFFL)
        : HostCalls.toScheme(Array.get(array, index));
  }

  /** Does {@code ref-set!}. */
  public static void set(Fiber fiber, Object container, Object key, Object value) {
    HostCalls.enter(fiber);
    try {
      write(fiber, container, key, value);
    } catch (Throwable thrown) {
      throw HostProcedure.unchecked(thrown, fiber);
    }
  }

  private static void write(Fiber fiber, Object container, Object key, Object value)
      throws Throwable {
    Object self = MemberProcedure.receiver(container);
    ClassView view =
        ClassView.of(self instanceof Class<?> type ? type : self.getClass(), fiber.context);
    if (self instanceof Map<?, ?> map) {
      view.methods("put", false).call(fiber, self, 2, mapKey(fiber, map, key), value, null, null);
    } else if (!(key instanceof Number)) {
      Property.write(fiber, view, self instanceof Class ? null : self, nameOf(key).name(), value);
    } else if (self instanceof List<?> list) {
      view.methods("set", false)
          .call(fiber, self, 2, (long) index(key, list.size()), value, null, null);
    } else if (!self.getClass().isArray()) {
      throw Fault.expected("a Java list, array or map", 1, container);
    } else if (!fiber.context.permissions.grants(view.type)) {
      throw Permissions.denied("changing a " + view.type.getTypeName(), Rules.grant(view.type));
    } else {
      Object converted =
          Conversion.to(view.type.getComponentType(), fiber.context).argument(fiber, value, 3);
      Array.set(self, index(key, Array.getLength(self)), converted);
    }
  }

  private static Object mapKey(Fiber fiber, Map<?, ?> map, Object key) {
    Object matched = ClassView.of(map.getClass(), fiber.context).keys.matchName(map, key);
    Object seen = HostCalls.toJava(matched, fiber.context);
    if (seen == null) {
      throw Fault.expected("a key", 2, key);
    }
    return seen;
  }

  private static Symbol nameOf(Object key) {
    if (key instanceof SchemeString) {
      return Symbol.of(key.toString());
    } else if (key instanceof Symbol symbol) {
      return symbol;
    }
    throw Fault.expected("a name or an index", 2, key);
  }

  private static int index(Object key, int length) {
    long index = Coercions.toLong(key, 2);
    if (index < 0 || index >= length) {
      throw Fault.outOfRange(index, length);
    }
    return (int) index;
  }

  /** Does {@code ->list}. */
  public static Object toList(Fiber fiber, Object source) {
    if (source instanceof SchemeList) {
      return Cons.list(Cons.toArray(fiber, source));
    } else if (source instanceof SchemeVector vector) {
      Allocation.list(fiber, vector.items.length);
      return Cons.list(vector.items);
    }
    HostCalls.enter(fiber);
    ListBuilder list = new ListBuilder();
    if (source.getClass().isArray()) {
      Allocation.list(fiber, Array.getLength(source));
      for (int i = 0; i < Array.getLength(source); i++) {
        list.add(element(source, i));
      }
    } else {
      for (Iterator<?> items = iterator(source); items.hasNext(); ) {
        fiber.allocate(Allocation.PAIR_BYTES);
        Object item = items.next();
        list.add(
            source instanceof Map && item instanceof Map.Entry<?, ?> entry
                ? new Cons(HostCalls.toScheme(entry.getKey()), HostCalls.toScheme(entry.getValue()))
                : HostCalls.toScheme(item));
      }
    }
    return list.build();
  }

  private static Iterator<?> iterator(Object source) {
    if (source instanceof Map<?, ?> map) {
      return map.entrySet().iterator();
    } else if (source instanceof Iterable<?> iterable) {
      return iterable.iterator();
    } else if (source instanceof BaseStream<?, ?> stream) {
      return stream.iterator();
    } else if (source instanceof Iterator<?> iterator) {
      return iterator;
    }
    throw Fault.expected("an Iterable, an Iterator, a Stream, a Map or an array", 1, source);
  }
}
