package dev.lambent.scheme.interop.convert;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** What the type variables of a class stand for. It picks the conversion for each Java type. */
final class TypeScope {
  static final TypeScope EMPTY = new TypeScope(Object.class, Map.of());

  private final Class<?> owner;
  private final Map<Type, Conversion> variables;

  private TypeScope(Class<?> owner, Map<Type, Conversion> variables) {
    this.owner = owner;
    this.variables = variables;
  }

  Conversion conversion(Type type) {
    if (type instanceof Class<?> plain) {
      return plain.isArray() && plain != byte[].class
          ? new ToSequence(plain, conversion(plain.getComponentType()))
          : choose(plain, new Type[0]);
    } else if (type instanceof ParameterizedType generic) {
      return choose(erase(generic), generic.getActualTypeArguments());
    } else if (type instanceof GenericArrayType array) {
      Conversion element = conversion(array.getGenericComponentType());
      return new ToSequence(element.type.arrayType(), element);
    } else if (type instanceof WildcardType wildcard) {
      Type[] lower = wildcard.getLowerBounds();
      return conversion(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0]);
    }
    Conversion known = variables.get(type);
    return known != null ? known : conversion(erase(type));
  }

  private Conversion choose(Class<?> type, Type[] arguments) {
    if (type == Object.class || type == String.class || type == Boolean.class) {
      return new ToInstance(type);
    } else if (type == void.class || type == Void.class) {
      return new ToNothing(type);
    } else if (ToNumber.handles(type)) {
      return new ToNumber(type);
    } else if (type == Optional.class) {
      return new ToOptional(type, argument(arguments, 0));
    } else if (Conversion.isOptional(type)) {
      return new ToOptional(type, conversion(Objects.requireNonNull(ToOptional.primitiveOf(type))));
    } else if (ToSequence.handles(type)) {
      return new ToSequence(type, argument(arguments, 0));
    } else if (type == Map.class) {
      return new ToMap(argument(arguments, 0), argument(arguments, 1));
    } else if (type.isEnum()) {
      return new ToEnum(type);
    } else if (type.isRecord()) {
      return new ToRecord(type, inside(type, arguments));
    } else if (ToFunction.handles(type)) {
      return new ToFunction(type, inside(type, arguments));
    }
    return new ToInstance(type);
  }

  private Conversion argument(Type[] arguments, int index) {
    return conversion(arguments.length == 0 ? Object.class : arguments[index]);
  }

  /** Returns the scope of the members that {@code type} declares. */
  TypeScope inside(Class<?> type, Type[] arguments) {
    Map<Type, Conversion> bound = new HashMap<>();
    for (int i = 0; i < arguments.length; i++) {
      bound.put(type.getTypeParameters()[i], conversion(arguments[i]));
    }
    return new TypeScope(type, bound);
  }

  /** Returns the scope of the members that this interface inherits from {@code ancestor}. */
  TypeScope at(Class<?> ancestor) {
    for (Type parent : owner.getGenericInterfaces()) {
      if (ancestor.isAssignableFrom(erase(parent))) {
        Type[] arguments =
            parent instanceof ParameterizedType generic
                ? generic.getActualTypeArguments()
                : new Type[0];
        return inside(erase(parent), arguments).at(ancestor);
      }
    }
    return this;
  }

  private static Class<?> erase(Type type) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    } else if (type instanceof TypeVariable<?> variable) {
      return erase(variable.getBounds()[0]);
    }
    return (Class<?>) type;
  }
}
