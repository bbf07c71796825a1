package dev.lambent.scheme.port;

import java.io.IOException;
import java.io.OutputStream;

/** A port that writes the bytes of a file. */
public final class BinaryFileOutput extends BinaryOutput {
  private final FileBuffer file;

  public BinaryFileOutput(String name, OutputStream stream) {
    super(name);
    file = new FileBuffer(name, stream);
  }

  @Override
  public void writeByte(OutputMeter meter, int b) {
    checkOpen();
    file.announce(meter, 1);
    file.put(b);
  }

  @Override
  public void write(OutputMeter meter, byte[] source, int start, int end) {
    checkOpen();
    file.announce(meter, end - start);
    file.put(meter, source, start, end);
  }

  @Override
  public void flush() {
    checkOpen();
    file.flush();
  }

  @Override
  void release() throws IOException {
    file.close();
  }
}
