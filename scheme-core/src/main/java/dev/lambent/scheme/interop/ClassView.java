package dev.lambent.scheme.interop;

import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.source.Spelling;
import dev.lambent.scheme.value.Fault;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The members of a class that one interpreter's scripts may use. Each is looked up and checked
 * once. The interpreter holds its views until it is closed.
 */
final class ClassView {
  final Class<?> type;
  final Context context;
  final Members members;
  final Keys keys = new Keys();

  /** How {@code ref} reads each property that it has been asked for. */
  final Map<Object, Property> properties = new ConcurrentHashMap<>();

  private final Map<String, Overloads> instanceMethods = new ConcurrentHashMap<>();
  private final Map<String, Overloads> staticMethods = new ConcurrentHashMap<>();

  private ClassView(Class<?> type, Context context) {
    this.type = type;
    this.context = context;
    members = Members.of(type, context);
  }

  static ClassView of(Class<?> type, Context context) {
    Map<Object, Object> views = context.libraryState();
    if (views.get(type) instanceof ClassView known) {
      return known;
    }
    ClassView view = new ClassView(type, context);
    views.put(type, view);
    context.linkedBuiltins = BuiltinRouter.BY_NAME;
    return view;
  }

  /** Returns the allowed overloads of a method, or throws the denial or the complaint. */
  Overloads methods(String name, boolean isStatic) {
    Overloads overloads = findMethods(name, isStatic);
    if (overloads != null) {
      return overloads;
    } else if (isStatic && name.equals(Members.NEW)) {
      throw Fault.of(type.getTypeName() + " has no public constructor");
    }
    throw missing(isStatic ? "static method" : "method", name, allowedNames(isStatic));
  }

  /** The same, but returns null if the class has no such method. */
  @Nullable Overloads findMethods(String name, boolean isStatic) {
    Map<String, Overloads> known = isStatic ? staticMethods : instanceMethods;
    Overloads overloads = known.get(name);
    if (overloads != null) {
      return overloads;
    }
    List<Members.Overload> all = members.methods(name, isStatic);
    if (all.isEmpty()) {
      return null;
    }
    List<JavaMethod> allowed =
        all.stream().filter(this::allows).map(Members.Overload::method).toList();
    if (allowed.isEmpty()) {
      String what = name.equals(Members.NEW) ? "the constructor" : "the method " + name;
      throw Rules.denial(what + " of " + type.getTypeName(), all.get(0).declarations());
    }
    overloads = new Overloads(allowed, !isStatic && Keys.isTakenBy(type, name) ? keys : null);
    known.put(name, overloads);
    return overloads;
  }

  /** Returns a field, or null if the class has none of that name; or throws the denial. */
  @Nullable Field findField(String name, boolean isStatic) {
    Field field = members.field(name, isStatic);
    if (field != null && !Rules.allow(context.permissions, members, List.of(field))) {
      throw Rules.denial("the field " + name + " of " + type.getTypeName(), List.of(field));
    }
    return field;
  }

  /** Returns the complaint that the class has no such member. */
  Fault missing(String kind, String name, Collection<String> candidates) {
    return Fault.of(
        type.getTypeName()
            + " has no "
            + kind
            + " "
            + name
            + Spelling.suggestion(name, candidates));
  }

  /** Returns the names of the methods and fields that a script may use, in order. */
  Set<String> allowedNames(boolean isStatic) {
    Set<String> names = new TreeSet<>();
    for (Method method : type.getMethods()) {
      names.add(method.getName());
    }
    names.removeIf(name -> members.methods(name, isStatic).stream().noneMatch(this::allows));
    for (Field field : type.getFields()) {
      if (Modifier.isStatic(field.getModifiers()) == isStatic
          && Rules.allow(context.permissions, members, List.of(field))) {
        names.add(field.getName());
      }
    }
    return names;
  }

  private boolean allows(Members.Overload overload) {
    return Rules.allow(context.permissions, members, overload.declarations());
  }
}
