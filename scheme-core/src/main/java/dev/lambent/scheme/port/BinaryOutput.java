package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Noun;

/** A binary output port. */
@Noun("a binary output port")
public abstract class BinaryOutput extends OutputPort {
  BinaryOutput(String name) {
    super(name);
  }

  public abstract void writeByte(OutputMeter meter, int b);

  public abstract void write(OutputMeter meter, byte[] source, int start, int end);

  @Override
  public final boolean isTextual() {
    return false;
  }
}
