package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.runtime.Context;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Remembers something about each class, and keeps no class loader alive for it.
 *
 * <p>A class that lives at least as long as Lambent's own is remembered for all interpreters. Any
 * other, such as a plug-in's, is remembered by the interpreter that met it, until that is closed. A
 * {@code ClassValue} would not do: on a class of the JDK it would pin Lambent's loader for good.
 */
public abstract class ClassCache<T> {
  private final Map<Class<?>, T> lasting = new ConcurrentHashMap<>();

  protected abstract T compute(Class<?> type);

  public final T get(Class<?> type, Context context) {
    T known = lasting.get(type);
    return known != null ? known : find(type, context);
  }

  private T find(Class<?> type, Context context) {
    Map<Class<?>, T> table = outlivesLambent(type) ? lasting : tableOf(context);
    T value = table.get(type);
    if (value == null) {
      value = compute(type);
      table.put(type, value);
    }
    return value;
  }

  @SuppressWarnings("unchecked") // Only this method stores under this key.
  private Map<Class<?>, T> tableOf(Context context) {
    Map<Object, Object> state = context.libraryState();
    Object table = state.get(this);
    if (table == null) {
      table = new ConcurrentHashMap<Class<?>, T>();
      state.put(this, table);
    }
    return (Map<Class<?>, T>) table;
  }

  private static boolean outlivesLambent(Class<?> type) {
    ClassLoader loader = ClassCache.class.getClassLoader();
    while (loader != null && loader != type.getClassLoader()) {
      loader = loader.getParent();
    }
    return loader == type.getClassLoader() && !type.isHidden();
  }
}
