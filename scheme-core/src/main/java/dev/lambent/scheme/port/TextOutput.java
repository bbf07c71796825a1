package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Noun;
import dev.lambent.scheme.value.TextSink;

/** A textual output port. */
@Noun("a textual output port")
public abstract class TextOutput extends OutputPort {
  TextOutput(String name) {
    super(name);
  }

  public abstract void writeChar(OutputMeter meter, int codePoint);

  /** Writes a short text. */
  abstract void writePiece(OutputMeter meter, String text);

  /** Writes text of any length, in pieces, so that a limit can stop it. */
  public final void write(OutputMeter meter, String text) {
    int start = 0;
    while (text.length() - start > BUFFER_SIZE) {
      int end = start + BUFFER_SIZE;
      end -= Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
      writePiece(meter, text.substring(start, end));
      meter.work(BUFFER_SIZE);
      start = end;
    }
    writePiece(meter, text.substring(start));
    meter.work(text.length() - start);
  }

  /** Returns this port as a destination for a printer. */
  public final TextSink sink(OutputMeter meter) {
    return new TextSink() {
      @Override
      public void write(String text) {
        TextOutput.this.write(meter, text);
      }
    };
  }

  @Override
  public final boolean isTextual() {
    return true;
  }
}
