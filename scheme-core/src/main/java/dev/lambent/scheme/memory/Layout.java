package dev.lambent.scheme.memory;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Complex;
import dev.lambent.scheme.value.OwnClasses;
import dev.lambent.scheme.value.RecordInstance;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.SchemeVector;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How large the instances of a class are, and which fields lead on, for a {@link Census}. */
final class Layout {
  private static final int HEADER_BYTES = 12;

  /** The values that are {@link Plentiful}, but whose package cannot say so. */
  private static final List<Class<?>> PLENTIFUL =
      List.of(
          RecordInstance.class,
          SchemeString.class,
          SchemeVector.class,
          Rational.class,
          Complex.class);

  private static final Layout FOREIGN = new Layout(Object.class, false);
  private static final Layout ARRAY = new Layout(Object[].class, true);

  /** It is asked only about Lambent's classes, so it ties Lambent to no other class loader. */
  private static final ClassValue<Layout> KNOWN =
      new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
          return new Layout(type, true);
        }
      };

  /**
   * A field that holds a reference.
   *
   * @param layers how many levels of arrays and JDK containers its declared type has
   */
  record Part(Field field, int layers) {
    @Nullable Object in(Object owner) {
      try {
        return field.get(owner);
      } catch (IllegalAccessException e) {
        throw new LinkageError("Lambent cannot read its own field " + field, e);
      }
    }
  }

  final long bytes;
  final Part[] parts;
  final boolean isPlentiful;
  private final boolean counted;
  private final boolean mayBeExempt;

  private Layout(Class<?> type, boolean counted) {
    this.counted = counted;
    mayBeExempt = Exempt.class.isAssignableFrom(type);
    isPlentiful =
        Plentiful.class.isAssignableFrom(type)
            || PLENTIFUL.contains(type)
            || PLENTIFUL.contains(Objects.requireNonNullElse(type.getSuperclass(), type));
    List<Part> references = new ArrayList<>();
    long size = HEADER_BYTES;
    for (Class<?> owner = type;
        owner != null && OwnClasses.includes(owner);
        owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          size += width(field.getType());
          if (!field.getType().isPrimitive()) {
            field.setAccessible(true);
            references.add(new Part(field, layers(field.getGenericType())));
          }
        }
      }
    }
    bytes = aligned(size);
    parts = references.toArray(new Part[0]);
  }

  static Layout of(Class<?> type) {
    if (type.isArray()) {
      Class<?> element = type.getComponentType();
      return element == Object.class || OwnClasses.includes(element) ? ARRAY : FOREIGN;
    }
    return OwnClasses.includes(type) && !Enum.class.isAssignableFrom(type)
        ? KNOWN.get(type)
        : FOREIGN;
  }

  /** Returns whether an instance is a script's to answer for. */
  boolean counts(Object value) {
    return counted && !(mayBeExempt && ((Exempt) value).isExempt());
  }

  private static int layers(Type type) {
    if (type instanceof Class<?> plain) {
      return plain.isArray()
          ? 1 + layers(plain.getComponentType())
          : plain == StringBuilder.class || plain == BitSet.class ? 1 : 0;
    } else if (type instanceof ParameterizedType generic
        && generic.getRawType() instanceof Class<?> raw
        && (Collection.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw))) {
      Type[] arguments = generic.getActualTypeArguments();
      return 1 + layers(arguments[arguments.length - 1]);
    }
    return 0;
  }

  /** Returns the bytes that a field or an element of this type takes. */
  static int width(Class<?> type) {
    if (type == long.class || type == double.class) {
      return Long.BYTES;
    } else if (type == char.class || type == short.class) {
      return Short.BYTES;
    }
    return type == byte.class || type == boolean.class ? Byte.BYTES : Allocation.REFERENCE_BYTES;
  }

  static long aligned(long size) {
    return (size + Long.BYTES - 1) & -Long.BYTES;
  }
}
