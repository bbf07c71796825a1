package dev.lambent.scheme.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sorted table of tab-separated rows that the build wrote. It is searched in place, because
 * parsing it would cost every start more than the few look-ups that a script needs.
 *
 * <p>{@code reference.tsv} has a name, its usage and its description. {@code index.tsv} has:
 *
 * <pre>
 * name       builtin   table number min max
 * name       variable  file offset            (or macro)
 * name       form      (the expander knows it; forms.tsv lists these)
 * 'name      the standard name that a script with no import means by it
 * (library)  each export: a name, or the exported name, a space and the standard name
 * </pre>
 */
public final class LibraryIndex {
  private final String rows;

  public LibraryIndex(String resource) {
    rows = resource(resource);
  }

  /** Returns the text of a resource of this package. */
  static String resource(String name) {
    try (InputStream in = LibraryIndex.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("Lambent's jar lacks the resource " + name);
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the fields that follow {@code key}, or null if it has no row. */
  public String @Nullable [] find(String key) {
    int low = 0;
    int high = rows.length();
    while (low < high) {
      int start = rows.lastIndexOf('\n', (low + high) / 2 - 1) + 1;
      int tab = rows.indexOf('\t', start);
      int end = rows.indexOf('\n', tab);
      int order = key.compareTo(rows.substring(start, tab));
      if (order == 0) {
        return rows.substring(tab + 1, end).split("\t", -1);
      } else if (order < 0) {
        high = start;
      } else {
        low = end + 1;
      }
    }
    return null;
  }

  /** Returns the keys that begin with {@code prefix}, in order. */
  public List<String> keys(String prefix) {
    List<String> keys = new ArrayList<>();
    for (int start = 0; start < rows.length(); start = rows.indexOf('\n', start) + 1) {
      if (rows.startsWith(prefix, start)) {
        keys.add(rows.substring(start, rows.indexOf('\t', start)));
      }
    }
    return keys;
  }
}
