package dev.lambent.scheme;

import dev.lambent.scheme.data.Pair;
import dev.lambent.scheme.data.SchemeList;
import dev.lambent.scheme.data.Vector;
import dev.lambent.scheme.runtime.HostCalls;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.ListBuilder;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeVector;
import org.jspecify.annotations.Nullable;

/**
 * Builds Scheme data from Java values, and shows any value in Scheme notation. Its methods are
 * thread-safe. What they build is mutable, as a script's own data is.
 */
public final class Data {
  private Data() {}

  /** Returns a list of the items. */
  public static SchemeList list(@Nullable Object... items) {
    return (SchemeList) Cons.list(HostCalls.allToScheme(items));
  }

  /** Returns a list of the elements of {@code items}. */
  public static SchemeList listOf(Iterable<? extends @Nullable Object> items) {
    ListBuilder list = new ListBuilder();
    for (Object item : items) {
      list.add(HostCalls.toScheme(item));
    }
    return (SchemeList) list.build();
  }

  /** Returns a pair. */
  public static Pair pair(@Nullable Object car, @Nullable Object cdr) {
    return new Cons(HostCalls.toScheme(car), HostCalls.toScheme(cdr));
  }

  /** Returns a vector of the items. */
  public static Vector vector(@Nullable Object... items) {
    return new SchemeVector(HostCalls.allToScheme(items));
  }

  /**
   * Returns what {@code write} shows for a value: a string in quotes, {@code true} as {@code #t}.
   */
  public static String write(@Nullable Object value) {
    return Printer.write(HostCalls.toScheme(value));
  }

  /** Returns what {@code display} shows for a value. */
  public static String display(@Nullable Object value) {
    return Printer.display(HostCalls.toScheme(value));
  }
}
