package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Printer;
import java.io.IOException;
import java.io.OutputStream;

/** A port that writes a file as UTF-8. */
public final class TextFileOutput extends TextOutput {
  private final FileBuffer file;

  public TextFileOutput(String name, OutputStream stream) {
    super(name);
    file = new FileBuffer(name, stream);
  }

  @Override
  public void writeChar(OutputMeter meter, int codePoint) {
    checkOpen();
    file.announce(meter, 1);
    encode(codePoint);
  }

  @Override
  void writePiece(OutputMeter meter, String text) {
    checkOpen();
    file.announce(meter, text.codePointCount(0, text.length()));
    for (int i = file.putAscii(text); i < text.length(); ) {
      int c = text.codePointAt(i);
      encode(c);
      i += Character.charCount(c);
    }
  }

  private void encode(int c) {
    if (c < 0x80) {
      file.put(c);
    } else {
      encodeBeyondAscii(c);
    }
  }

  private void encodeBeyondAscii(int c) {
    if (!Char.isScalar(c)) {
      // Only a Java string can bring one in.
      String reason = Printer.brief(Char.of(c)) + " is half of a surrogate pair";
      throw Fault.of(Fault.Kind.FILE, "cannot write " + name + ": " + reason, null);
    }
    int following = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
    file.put((0xFF80 >> following) | (c >> (6 * following)));
    for (int i = following - 1; i >= 0; i--) {
      file.put(0x80 | ((c >> (6 * i)) & 0x3F));
    }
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
