package dev.lambent.scheme.value;

/** Where printed text goes, piece by piece. */
public interface TextSink {
  /** Takes the next piece, which ends between two characters. */
  void write(String text);
}
