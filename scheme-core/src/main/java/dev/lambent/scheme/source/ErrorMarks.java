package dev.lambent.scheme.source;

import dev.lambent.scheme.error.Location;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.StackEntry;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Tells an error where it happened. The methods for that are not public, because {@code
 * SchemeException} is exported and a host has no use for them, so they are called by reflection.
 */
public final class ErrorMarks {
  private ErrorMarks() {}

  /**
   * Gives {@code error} a position, unless it has one already.
   *
   * @param excerpt the lines to show under the complaint, or the empty string
   */
  public static void locate(SchemeException error, Location location, String excerpt) {
    call(error, "initLocation", new Class<?>[] {Location.class, String.class}, location, excerpt);
  }

  /** Adds the callers of the procedures that are in the Scheme stack of {@code error} so far. */
  public static void addCallers(SchemeException error, List<StackEntry> callers) {
    call(error, "addCallers", new Class<?>[] {List.class}, callers);
  }

  private static void call(
      SchemeException error, String name, Class<?>[] types, Object... arguments) {
    try {
      Method method = SchemeException.class.getDeclaredMethod(name, types);
      method.setAccessible(true);
      method.invoke(error, arguments);
    } catch (ReflectiveOperationException e) {
      // The heap or the stack may be full, which the driver reports as a limit.
      throw e.getCause() instanceof Error full
          ? full
          : new LinkageError("Lambent cannot call its own method " + name, e);
    }
  }
}
