package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Fault;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The file ports of one interpreter, to close along with it. They are held weakly: the JDK closes
 * the file of a port that is dropped. Thread-safe.
 */
public final class OpenFiles {
  private final Set<Port> ports = Collections.newSetFromMap(new WeakHashMap<>());

  public synchronized void add(Port port) {
    ports.add(port);
  }

  /** Closes each port. If any fails, throws an {@code EvaluationException} about the first. */
  public synchronized void close() {
    Fault first = null;
    for (Port port : ports) {
      try {
        port.close();
      } catch (Fault fault) {
        first = first == null ? fault : first;
      }
    }
    ports.clear();
    if (first != null) {
      throw IoFaults.forHost(first);
    }
  }
}
