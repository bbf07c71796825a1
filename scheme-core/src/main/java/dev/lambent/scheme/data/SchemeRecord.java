package dev.lambent.scheme.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instance of a type made by {@code define-record-type}. Not thread-safe while a script changes
 * it. Hosts do not implement it.
 */
public interface SchemeRecord {
  /** Returns the name of the type, without angle brackets. */
  String typeName();

  /** Returns the names of the fields, in the order of their declaration. */
  List<String> fieldNames();

  /**
   * Returns a field, as a Java value.
   *
   * @throws IllegalArgumentException if there is no such field
   */
  @Nullable Object get(String field);
}
