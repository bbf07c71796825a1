package dev.lambent.scheme.value;

import dev.lambent.scheme.error.ExitException;
import dev.lambent.scheme.error.LimitException;
import java.util.Collection;
import java.util.Map;

/** Gets the text of an object that the printer knows nothing about, whatever its class does. */
final class ForeignText {
  /** How deeply a {@code toString} may lead back here, as that of a Java list of pairs does. */
  private static final int MAX_NESTING = 4;

  /** The size past which a collection is only named in an error message. */
  private static final int BRIEF_SIZE = 100;

  private static final ThreadLocal<Integer> NESTING = new ThreadLocal<>();

  private ForeignText() {}

  /** Returns the object's {@code toString}, or its class if that is of no use or fails. */
  static String of(Object object, boolean brief) {
    Integer outer = NESTING.get();
    int nesting = outer == null ? 0 : outer;
    String text = null;
    try {
      NESTING.set(nesting + 1);
      if (nesting < MAX_NESTING && !object.getClass().isArray() && !(brief && isLarge(object))) {
        text = object.toString();
      }
    } catch (LimitException | ExitException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      // Printing is how errors are reported, so it must not fail in its turn.
    } finally {
      NESTING.set(outer);
    }
    return text != null ? text : "#<" + object.getClass().getTypeName() + ">";
  }

  private static boolean isLarge(Object object) {
    return (object instanceof Collection<?> items && items.size() > BRIEF_SIZE)
        || (object instanceof Map<?, ?> map && map.size() > BRIEF_SIZE);
  }
}
