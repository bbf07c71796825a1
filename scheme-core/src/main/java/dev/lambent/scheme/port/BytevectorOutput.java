package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import java.util.Arrays;

/** A port that gathers a bytevector. What it holds can be asked for after it is closed, too. */
@Noun("a bytevector output port")
public final class BytevectorOutput extends BinaryOutput {
  private byte[] bytes = new byte[16];
  private int count;

  public BytevectorOutput() {
    super("bytevector");
  }

  @Override
  public void writeByte(OutputMeter meter, int b) {
    reserve(meter, 1);
    bytes[count++] = (byte) b;
  }

  @Override
  public void write(OutputMeter meter, byte[] source, int start, int end) {
    reserve(meter, end - start);
    System.arraycopy(source, start, bytes, count, end - start);
    count += end - start;
    meter.work((end - start) / Long.BYTES);
  }

  /** Returns a fresh bytevector of all that was written. */
  public byte[] contents(Meter meter) {
    meter.allocate(count);
    return Arrays.copyOf(bytes, count);
  }

  private void reserve(Meter meter, int more) {
    checkOpen();
    if (more > bytes.length - count) {
      bytes = Arrays.copyOf(bytes, grown(meter, bytes.length, (long) count + more, 1));
    }
  }
}
