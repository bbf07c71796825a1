package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Fault;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The files that one evaluation has written to. They are flushed when it ends, so that a port that
 * a script leaves open loses nothing.
 */
public final class UnflushedFiles {
  private final Set<FileBuffer> files = new LinkedHashSet<>();

  void add(FileBuffer file) {
    files.add(file);
  }

  void remove(FileBuffer file) {
    files.remove(file);
  }

  /** Flushes each file. If any fails, throws an {@code EvaluationException} about the first. */
  public void flush() {
    Fault first = null;
    for (FileBuffer file : List.copyOf(files)) {
      try {
        file.flush();
      } catch (Fault fault) {
        first = first == null ? fault : first;
      }
    }
    if (first != null) {
      throw IoFaults.forHost(first);
    }
  }
}
