package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import dev.lambent.scheme.value.SchemeString;

/** A port that gathers a string. What it holds can be asked for after it is closed, too. */
@Noun("a string output port")
public final class StringOutput extends TextOutput {
  private final StringBuilder text = new StringBuilder();

  public StringOutput() {
    super("string");
  }

  @Override
  public void writeChar(OutputMeter meter, int codePoint) {
    reserve(meter, 2);
    text.appendCodePoint(codePoint);
  }

  @Override
  void writePiece(OutputMeter meter, String piece) {
    reserve(meter, piece.length());
    text.append(piece);
  }

  /** Returns a fresh string of all that was written. */
  public SchemeString contents(Meter meter) {
    meter.allocate(text.length());
    return SchemeString.of(text.toString());
  }

  private void reserve(Meter meter, int more) {
    checkOpen();
    if (more > text.capacity() - text.length()) {
      text.ensureCapacity(
          grown(meter, text.capacity(), (long) text.length() + more, Character.BYTES));
    }
  }
}
