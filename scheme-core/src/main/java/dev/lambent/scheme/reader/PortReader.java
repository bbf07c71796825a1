package dev.lambent.scheme.reader;

import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;

/** Does {@code read}: takes one datum from a port, and leaves what follows it. */
public final class PortReader {
  private PortReader() {}

  /** Returns the next datum or the end-of-file object. Unreadable text is a read error. */
  public static Object read(TextInput input, Meter meter) {
    // Threads that share a console must each get a whole datum.
    synchronized (input) {
      while (Characters.isWhitespace(input.peek(meter, 0))) {
        input.skip(1);
      }
      long firstLine = input.line();
      try {
        Object datum = new Parser(input, meter, Builder.DATA, false).next();
        return datum == null ? input.takeEnd() : datum;
      } catch (Misread misread) {
        String where =
            misread.incomplete ? "reading from line " + firstLine : "line " + input.line();
        throw Fault.of(Fault.Kind.READ, misread.reason + " (" + where + ")", null);
      }
    }
  }
}
