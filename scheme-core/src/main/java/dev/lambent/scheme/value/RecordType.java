package dev.lambent.scheme.value;

import java.util.List;

/** A type made by {@code define-record-type}. */
@Noun("a record type")
public final class RecordType {
  public final String name;
  public final List<String> fields;

  public RecordType(String name, List<String> fields) {
    boolean bracketed = name.length() > 2 && name.startsWith("<") && name.endsWith(">");
    this.name = bracketed ? name.substring(1, name.length() - 1) : name;
    this.fields = List.copyOf(fields);
  }

  @Override
  public String toString() {
    return "#<record-type " + name + ">";
  }
}
