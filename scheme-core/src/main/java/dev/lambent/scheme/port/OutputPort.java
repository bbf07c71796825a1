package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Noun;

/** A textual or binary output port. */
@Noun("an output port")
public abstract class OutputPort extends Port {
  OutputPort(String name) {
    super(name);
  }

  /** Passes on what is buffered. */
  public void flush() {
    checkOpen();
  }

  @Override
  public final boolean isInput() {
    return false;
  }
}
