package dev.lambent.scheme.interop.convert;

import dev.lambent.scheme.data.Pair;
import dev.lambent.scheme.data.Procedure;
import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.data.SchemeList;
import dev.lambent.scheme.data.SchemeRecord;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.data.Vector;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.JavaValues;
import dev.lambent.scheme.value.SchemeString;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives what a host sees with no type asked for, if that is an instance of the type. */
final class ToInstance extends Conversion {
  private final Class<?> boxed;

  ToInstance(Class<?> type) {
    super(type);
    boxed = type == boolean.class ? Boolean.class : type == char.class ? Character.class : type;
  }

  @Override
  int costOfPresent(Object value) {
    Class<?> seen =
        value instanceof SchemeString
            ? String.class
            : Objects.requireNonNull(JavaValues.toJava(value)).getClass();
    if (seen == boxed) {
      return type == Boolean.class || type == Character.class ? SAME + 1 : SAME;
    }
    return costAsIs(seen);
  }

  @Override
  @Nullable Object convertPresent(Object value, Fiber fiber, int depth) {
    if (value instanceof SchemeString string) {
      fiber.work(string.length());
    }
    Object seen = HostCalls.toJava(value, fiber.context);
    if (!boxed.isInstance(seen)) {
      throw new Mismatch(noun(), value, depth);
    }
    return seen;
  }

  @Override
  String noun() {
    if (boxed == String.class || boxed == CharSequence.class) {
      return "a string";
    } else if (boxed == Boolean.class) {
      return "a boolean";
    } else if (boxed == Character.class) {
      return "a character";
    } else if (boxed == byte[].class) {
      return "a bytevector";
    } else if (boxed == Number.class) {
      return "a number";
    } else if (boxed == Rational.class) {
      return "a fraction";
    } else if (boxed == Symbol.class) {
      return "a symbol";
    } else if (boxed == Procedure.class) {
      return "a procedure";
    } else if (boxed == Pair.class) {
      return "a pair";
    } else if (boxed == SchemeList.class) {
      return "a list";
    } else if (boxed == Vector.class) {
      return "a vector";
    }
    return boxed == SchemeRecord.class ? "a record" : "an instance of " + type.getName();
  }
}
