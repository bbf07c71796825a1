package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.runtime.Context;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.JavaValues;
import dev.lambent.scheme.value.Special;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The way from Scheme values to one Java type, worked out once from that type. Immutable as far as
 * its callers can see, and shared among threads.
 *
 * <p>A conversion also says what it would {@linkplain #cost cost}, which is how an overload is
 * chosen. Lower is better: a value's own type, then supertypes, then {@code Object}, and only then
 * whatever loses exactness or reads a list as something else.
 */
public abstract class Conversion {
  /** The cost of a value that does not convert. */
  public static final int IMPOSSIBLE = -1;

  static final int SAME = 0;
  static final int NATURAL = 5;
  static final int SUPERTYPE = 10;
  static final int COPY = 15;
  static final int OBJECT = 20;
  static final int FAR = 25;

  private static final ClassCache<Conversion> PLAIN =
      new ClassCache<>() {
        @Override
        protected Conversion compute(Class<?> type) {
          return of(type);
        }
      };

  final Class<?> type;

  Conversion(Class<?> type) {
    this.type = type;
  }

  /** Works out the conversion to a type, which may be generic. */
  public static Conversion of(Type type) {
    return TypeScope.EMPTY.conversion(type);
  }

  /** Returns the conversion to a class, which is remembered for as long as that is safe. */
  public static Conversion to(Class<?> type, Context context) {
    return PLAIN.get(type, context);
  }

  /** Returns whether a builtin's parameter of this type may be left out. */
  public static boolean isOptional(Class<?> type) {
    return type == Optional.class || ToOptional.primitiveOf(type) != null;
  }

  /** Returns a key that is the same for two values only if each conversion costs them alike. */
  public static Object shape(Object value) {
    if (value instanceof Long integer) {
      return integer == integer.intValue() ? int.class : long.class;
    } else if (value instanceof Closure closure) {
      return closure.prototype;
    } else if (value instanceof Char c) {
      return Character.isBmpCodePoint(c.codePoint) ? char.class : String.class;
    }
    return value instanceof Special ? value : value.getClass();
  }

  /** Converts the argument at {@code position}, counted from 1, or throws a {@code Fault}. */
  public final @Nullable Object argument(Fiber fiber, Object value, int position) {
    try {
      return convert(value, fiber, 0);
    } catch (Mismatch mismatch) {
      throw Fault.of(mismatch.describe("argument " + position));
    }
  }

  /** Converts the arguments from index {@code start} on, into an array of this type. */
  public final Object arguments(Fiber fiber, Object[] values, int start) {
    Object array = Array.newInstance(type, values.length - start);
    for (int i = start; i < values.length; i++) {
      Array.set(array, i - start, argument(fiber, values[i], i + 1));
    }
    return array;
  }

  /** Returns the conversion of an element of this array or collection type. */
  public Conversion element() {
    return of(type.getComponentType());
  }

  /** Converts what Scheme gives back to Java, or throws an {@code EvaluationException}. */
  public final @Nullable Object result(Fiber fiber, Object value) {
    try {
      return convert(value, fiber, 0);
    } catch (Mismatch mismatch) {
      throw new EvaluationException(mismatch.describe("the result"));
    }
  }

  /** The same, for a class. */
  @SuppressWarnings({"unchecked", "NullAway"}) // A primitive's Class<T> cannot cast to its box.
  public static <T> T result(Fiber fiber, Object value, Class<T> type) {
    return (T) to(type, fiber.context).result(fiber, value);
  }

  /** Returns whether the type is {@code Object}. */
  public final boolean takesAnything() {
    return type == Object.class;
  }

  /** Returns whether a value is an instance of the type, with no conversion. */
  public final boolean isInstance(Object value) {
    return type.isInstance(value);
  }

  /** Returns how well a value of this {@linkplain #shape shape} fits, or {@link #IMPOSSIBLE}. */
  public final int cost(Object value) {
    if (value instanceof Special && JavaValues.toJava(value) == null) {
      return type.isPrimitive() ? IMPOSSIBLE : SUPERTYPE;
    }
    return costOfPresent(value);
  }

  /** Converts a value that lies inside {@code depth} lists, maps or records. */
  final @Nullable Object convert(Object value, Fiber fiber, int depth) {
    if (value != Special.JAVA_NULL && value != Special.UNSPECIFIED) {
      return convertPresent(value, fiber, depth);
    } else if (type.isPrimitive() && type != void.class) {
      throw new Mismatch(noun(), value, depth);
    }
    return absent();
  }

  /** Returns whether an element of a Java collection has this type as it is. */
  @SuppressWarnings("ReferenceEquality")
  final boolean keeps(@Nullable Object item, Fiber fiber, int depth) {
    fiber.work(1);
    boolean container = item instanceof Collection || item instanceof Map;
    return item == null
        || (type.isInstance(item) && (!container || convert(item, fiber, depth) == item));
  }

  /** Returns what {@code java-null} and the unspecified value become. */
  @Nullable Object absent() {
    return null;
  }

  /** Returns the cost of a value that is already an instance of the type. */
  final int costAsIs(Class<?> actual) {
    if (!type.isAssignableFrom(actual)) {
      return IMPOSSIBLE;
    }
    return type == actual ? SAME : type == Object.class ? OBJECT : SUPERTYPE;
  }

  /** Returns what an error message says was expected. */
  abstract String noun();

  abstract int costOfPresent(Object value);

  abstract @Nullable Object convertPresent(Object value, Fiber fiber, int depth);
}
