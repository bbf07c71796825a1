package dev.lambent.scheme.tools;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.expander.Global;
import dev.lambent.scheme.interop.Classes;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Completes the start of a name: a bound one, a {@code .method} or a {@code Class/member}. */
public final class Completion {
  /** Their methods are offered even when no variable holds an instance. */
  private static final List<Class<?>> EVERYDAY = List.of(String.class, List.class, Map.class);

  private final Engine engine;

  public Completion(Engine engine) {
    this.engine = engine;
  }

  /** Returns the names that begin with {@code prefix}, in order. */
  public List<String> of(String prefix) {
    Set<String> names = new TreeSet<>();
    engine.topLevel.boundNames().forEach(names::add);
    int slash = prefix.indexOf('/');
    if (prefix.startsWith(".")) {
      for (Class<?> type : classesAtHand(names)) {
        Classes.memberNames(type, false, engine).forEach(member -> names.add("." + member));
      }
    } else if (slash > 0) {
      String owner = prefix.substring(0, slash);
      Class<?> type =
          valueOf(owner) instanceof Class<?> known ? known : Classes.find(owner, engine);
      if (type != null) {
        Classes.memberNames(type, true, engine).forEach(member -> names.add(owner + "/" + member));
      }
    }
    return names.stream().filter(name -> name.startsWith(prefix)).toList();
  }

  /** Returns the classes that variables hold, and those of the Java objects that they hold. */
  private Set<Class<?>> classesAtHand(Set<String> names) {
    Set<Class<?>> classes = new HashSet<>(EVERYDAY);
    for (String name : names) {
      Object value = valueOf(name);
      if (value != null) {
        classes.add(value instanceof Class<?> type ? type : value.getClass());
      }
    }
    classes.removeIf(type -> type.getPackageName().startsWith("dev.lambent.scheme."));
    return classes;
  }

  /** Returns the value of a variable, unless it is a standard one. */
  private @Nullable Object valueOf(String name) {
    return engine.topLevel.find(Symbol.of(name)) instanceof Global global && !global.cell.isFixed()
        ? global.cell.get()
        : null;
  }
}
