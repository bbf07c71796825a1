package dev.lambent.scheme.interop;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.interop.convert.Conversion;
import dev.lambent.scheme.interop.convert.Names;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.runtime.Permissions;
import dev.lambent.scheme.value.Fault;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named part of an object, or a static member of a class, that a script may read. */
interface Property {
  Object read(Fiber fiber, @Nullable Object self) throws Throwable;

  /** A static method or a nested class, which is read without running any host code. */
  record Constant(Object value) implements Property {
    @Override
    public Object read(Fiber fiber, @Nullable Object self) {
      return value;
    }
  }

  /** A record component or a bean property. */
  record Getter(Overloads overloads) implements Property {
    @Override
    public Object read(Fiber fiber, @Nullable Object self) throws Throwable {
      return overloads.call(fiber, self, 0, null, null, null, null);
    }
  }

  /**
   * Returns a record component, a bean property or a field; {@code unit-price} is {@code
   * unitPrice}.
   */
  static Property ofInstance(ClassView view, Symbol key) {
    Property property = view.properties.get(key);
    if (property == null) {
      property = findOfInstance(view, Names.camel(key.name()));
      view.properties.put(key, property);
    }
    return property;
  }

  private static Property findOfInstance(ClassView view, String name) {
    for (String accessor :
        isAccessor(view.type, name)
            ? List.of(name)
            : List.of(bean("get", name), bean("is", name))) {
      if (view.members.methods(accessor, false).stream()
          .anyMatch(overload -> overload.method().parameters.length == 0)) {
        return new Getter(view.methods(accessor, false));
      }
    }
    Field field = view.findField(name, false);
    if (field == null) {
      throw view.missing(
          "property",
          name,
          view.allowedNames(false).stream().map(Property::withoutPrefix).toList());
    }
    return (fiber, self) -> HostCalls.toScheme(field.get(self));
  }

  /** Returns a static method as a procedure, a static field, or a nested class. */
  static Property ofClass(ClassView view, String name) {
    Property property = view.properties.get(name);
    if (property == null) {
      property = findOfClass(view, name);
      view.properties.put(name, property);
    }
    return property;
  }

  private static Property findOfClass(ClassView view, String name) {
    if (view.findMethods(name, true) != null) {
      return new Constant(MemberProcedure.staticMethod(view.type, name));
    }
    Field field = view.findField(name, true);
    if (field != null) {
      return (fiber, self) -> HostCalls.toScheme(field.get(null));
    }
    Class<?> nested = view.members.nested(name);
    if (nested == null) {
      throw view.missing("static member", name, view.allowedNames(true));
    } else if (!view.context.permissions.grants(nested)
        && !view.context.permissions.isExported(nested)) {
      throw Permissions.denied("the class " + nested.getName(), Rules.grant(nested));
    }
    return new Constant(nested);
  }

  /** Sets a bean property or a field; with no {@code self}, a static field. */
  static void write(Fiber fiber, ClassView view, @Nullable Object self, String key, Object value)
      throws Throwable {
    String name = Names.camel(key);
    Overloads setter = view.findMethods(bean("set", name), self == null);
    if (setter != null) {
      setter.call(fiber, self, 1, value, null, null, null);
      return;
    }
    Field field = view.findField(name, self == null);
    if (field == null || Modifier.isFinal(field.getModifiers())) {
      throw Fault.of(view.type.getTypeName() + " has no property " + name + " that can be set");
    }
    field.set(self, Conversion.of(field.getGenericType()).argument(fiber, value, 3));
  }

  /** Returns whether the property is read by a method of its own name, as a component is. */
  private static boolean isAccessor(Class<?> type, String name) {
    if (type.isRecord()) {
      return Arrays.stream(type.getRecordComponents())
          .map(RecordComponent::getName)
          .anyMatch(name::equals);
    }
    return Enum.class.isAssignableFrom(type) && (name.equals("name") || name.equals("ordinal"));
  }

  private static String bean(String prefix, String name) {
    return name.isEmpty() ? "" : prefix + Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private static String withoutPrefix(String method) {
    String rest = method.replaceFirst("^(get|is)(?=\\p{Lu})", "");
    return rest.equals(method) ? method : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
  }
}
