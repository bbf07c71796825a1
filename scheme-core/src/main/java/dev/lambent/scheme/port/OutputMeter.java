package dev.lambent.scheme.port;

import dev.lambent.scheme.value.Meter;

/** The evaluation that writes to a port. */
public interface OutputMeter extends Meter {
  /** Asks before writing so many characters or bytes to the console or to a file. */
  void output(long amount);

  /** Returns the files to flush when the evaluation ends. */
  UnflushedFiles unflushedFiles();
}
