package dev.lambent.scheme;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.interop.MethodBuiltin;
import dev.lambent.scheme.library.LibraryName;
import dev.lambent.scheme.library.StandardLibrary;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Meter;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads and checks what a host declares: its {@link Builtin} methods, and the names it gives. */
final class Declarations {
  private static final String DELIMITERS = "()[]{}\"';`,|";

  private Declarations() {}

  /** Returns the builtins of an object, or the static ones of a {@code Class}, by name. */
  static Map<Symbol, Object> builtinsOf(Object holder) {
    Class<?> type = holder instanceof Class<?> named ? named : holder.getClass();
    Map<String, Method> methods = new TreeMap<>();
    collect(type, methods);
    if (methods.isEmpty()) {
      throw new IllegalArgumentException(type.getName() + " has no method marked @Builtin");
    }
    Map<Symbol, List<Method>> byName = new LinkedHashMap<>();
    for (Method method : methods.values()) {
      Symbol name = builtinName(method.getAnnotation(Builtin.class).value());
      byName.putIfAbsent(name, new ArrayList<>());
      Objects.requireNonNull(byName.get(name)).add(method);
    }
    Map<Symbol, Object> builtins = new LinkedHashMap<>();
    for (Map.Entry<Symbol, List<Method>> entry : byName.entrySet()) {
      builtins.put(
          entry.getKey(),
          new MethodBuiltin(
              entry.getKey().name(), holder == type ? null : holder, entry.getValue()));
    }
    return builtins;
  }

  /** Keeps one declaration of each signature, the most specific. */
  private static void collect(@Nullable Class<?> type, Map<String, Method> methods) {
    if (type != null && type != Object.class) {
      for (Method method : type.getDeclaredMethods()) {
        if (!method.isSynthetic() && method.isAnnotationPresent(Builtin.class)) {
          methods.putIfAbsent(
              method.getName() + Arrays.toString(method.getParameterTypes()), method);
        }
      }
      collect(type.getSuperclass(), methods);
      for (Class<?> parent : type.getInterfaces()) {
        collect(parent, methods);
      }
    }
  }

  /** Returns the symbol for a builtin's name, which a script must be able to write as it is. */
  static Symbol builtinName(String name) {
    boolean plain = !name.isEmpty() && name.charAt(0) != '#';
    for (int i = 0; plain && i < name.length(); i++) {
      plain = !Character.isWhitespace(name.charAt(i)) && DELIMITERS.indexOf(name.charAt(i)) < 0;
    }
    if (!plain) {
      throw new IllegalArgumentException(
          "a builtin's name must be an identifier, but is \"" + name + "\"");
    }
    return Symbol.of(name);
  }

  /** Returns the name of a library as {@code write} shows it. */
  static String libraryName(String name) {
    String complaint =
        "a library's name must be a list such as (shop stock), but is \"" + name + "\"";
    String written;
    try {
      List<Syntax> forms = Source.of("library name", name).forms(Meter.NONE);
      if (forms.size() != 1) {
        throw new IllegalArgumentException(complaint);
      }
      written = LibraryName.of(forms.get(0)).toString();
    } catch (SyntaxException e) {
      throw new IllegalArgumentException(complaint, e);
    }
    if (StandardLibrary.INSTANCE.libraryNames().contains(written)) {
      throw new IllegalArgumentException(
          written + " is a standard library, and cannot be replaced");
    }
    return written;
  }
}
