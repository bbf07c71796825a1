package dev.lambent.scheme.interop;

import dev.lambent.scheme.interop.convert.ClassCache;
import dev.lambent.scheme.runtime.Context;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The public members of a class, in a form that can be called. Shared among threads, and among
 * interpreters where {@link ClassCache} allows, so that a hot method is compiled once.
 *
 * <p>An object's class is often out of reach, as that of {@code List.of()} is. So a method is known
 * by all its declarations, in every supertype, and is called through the first that can be reached.
 */
final class Members {
  /** What stands for the constructors where a method's name is expected. */
  static final String NEW = "new";

  private static final ClassCache<Members> ALL =
      new ClassCache<>() {
        @Override
        protected Members compute(Class<?> type) {
          return new Members(type);
        }
      };

  /** One overload, and the declarations that it overrides or is. */
  record Overload(JavaMethod method, List<Executable> declarations) {}

  final Class<?> type;

  /** The class itself, its superclasses, and then its interfaces. */
  final List<Class<?>> supertypes = new ArrayList<>();

  private final Map<String, List<Overload>> instanceMethods = new ConcurrentHashMap<>();
  private final Map<String, List<Overload>> staticMethods = new ConcurrentHashMap<>();

  private Members(Class<?> type) {
    this.type = type;
    for (Class<?> step = type; step != null; step = step.getSuperclass()) {
      supertypes.add(step);
    }
    for (int i = 0; i < supertypes.size(); i++) {
      for (Class<?> parent : supertypes.get(i).getInterfaces()) {
        if (!supertypes.contains(parent)) {
          supertypes.add(parent);
        }
      }
    }
  }

  static Members of(Class<?> type, Context context) {
    return ALL.get(type, context);
  }

  /** Returns the overloads of a name, in an order that does not depend on reflection's. */
  List<Overload> methods(String name, boolean isStatic) {
    Map<String, List<Overload>> known = isStatic ? staticMethods : instanceMethods;
    List<Overload> overloads = known.get(name);
    if (overloads == null) {
      overloads =
          reachable(isStatic && name.equals(NEW) ? constructors() : declarations(name, isStatic));
      if (!overloads.isEmpty()) {
        known.put(name, overloads);
      }
    }
    return overloads;
  }

  /** Returns the field, or null if there is none within reach. */
  @Nullable Field field(String name, boolean isStatic) {
    try {
      Field field = type.getField(name);
      return Modifier.isStatic(field.getModifiers()) == isStatic && field.trySetAccessible()
          ? field
          : null;
    } catch (NoSuchFieldException e) {
      return null;
    }
  }

  /** Returns the nested class, or null. */
  @Nullable Class<?> nested(String name) {
    for (Class<?> nested : type.getClasses()) {
      if (nested.getSimpleName().equals(name)) {
        return nested;
      }
    }
    return null;
  }

  private Collection<List<Executable>> constructors() {
    Map<String, List<Executable>> found = new TreeMap<>();
    if (!Modifier.isAbstract(type.getModifiers())) {
      for (Constructor<?> constructor : type.getConstructors()) {
        found.put(signature(constructor), List.of(constructor));
      }
    }
    return found.values();
  }

  private Collection<List<Executable>> declarations(String name, boolean isStatic) {
    Map<String, List<Executable>> found = new TreeMap<>();
    for (Class<?> owner : supertypes) {
      if (isStatic && owner.isInterface() && owner != type) {
        break;
      }
      for (Method method : owner.getMethods()) {
        if (method.getDeclaringClass() == owner
            && method.getName().equals(name)
            && Modifier.isStatic(method.getModifiers()) == isStatic) {
          found.computeIfAbsent(signature(method), unused -> new ArrayList<>()).add(method);
        }
      }
    }
    return withoutBridges(found.values());
  }

  /** Files {@code compareTo(Object)} under the {@code compareTo(String)} that it leads to. */
  private static List<List<Executable>> withoutBridges(Collection<List<Executable>> groups) {
    List<List<Executable>> kept = new ArrayList<>();
    List<List<Executable>> bridges = new ArrayList<>();
    for (List<Executable> group : groups) {
      boolean bridged = group.get(0).isSynthetic();
      // A real declaration goes first, for it has the generic types. The sort is stable.
      group.sort(Comparator.comparing(Executable::isSynthetic));
      boolean generic =
          !Arrays.equals(group.get(0).getGenericParameterTypes(), group.get(0).getParameterTypes());
      (bridged && generic ? bridges : kept).add(group);
    }
    for (List<Executable> bridge : bridges) {
      List<List<Executable>> targets =
          kept.stream().filter(group -> narrows(group.get(0), bridge.get(0))).toList();
      if (targets.size() == 1) {
        targets.get(0).addAll(bridge);
      } else {
        kept.add(bridge);
      }
    }
    return kept;
  }

  /** Returns whether each parameter of {@code one} has the type of the other's, or a subtype. */
  static boolean narrows(Executable one, Executable other) {
    Class<?>[] narrow = one.getParameterTypes();
    Class<?>[] wide = other.getParameterTypes();
    boolean all = narrow.length == wide.length;
    for (int i = 0; all && i < narrow.length; i++) {
      all = wide[i].isAssignableFrom(narrow[i]);
    }
    return all;
  }

  private static List<Overload> reachable(Collection<List<Executable>> groups) {
    List<Overload> overloads = new ArrayList<>();
    for (List<Executable> group : groups) {
      for (Executable declaration : group) {
        if (declaration.trySetAccessible()) {
          overloads.add(new Overload(new JavaMethod(declaration), List.copyOf(group)));
          break;
        }
      }
    }
    return List.copyOf(overloads);
  }

  private static String signature(Executable executable) {
    return Arrays.toString(executable.getParameterTypes());
  }
}
