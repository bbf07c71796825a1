package dev.lambent.scheme.error;

/**
 * A place in source text. Immutable and thread-safe.
 *
 * @param sourceName the file or other name of the source
 * @param line counted from 1
 * @param column counted from 1, in characters (code points)
 */
public record Location(String sourceName, int line, int column) implements java.io.Serializable {
  @Override
  public String toString() {
    return sourceName + ":" + line + ":" + column;
  }
}
