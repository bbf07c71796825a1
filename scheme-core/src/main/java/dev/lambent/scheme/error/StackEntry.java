package dev.lambent.scheme.error;

/**
 * A procedure that was waiting for a result when an error happened. Immutable and thread-safe.
 *
 * @param procedure its name, {@code lambda} if it has none, or {@code top level}
 * @param location where it was
 */
public record StackEntry(String procedure, Location location) implements java.io.Serializable {
  @Override
  public String toString() {
    return "in " + procedure + " (" + location + ")";
  }
}
