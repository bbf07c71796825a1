package dev.lambent.scheme.value;

/** Gathers printed text into one string, and reports its growth. */
public final class TextCollector implements TextSink {
  private final StringBuilder all = new StringBuilder();
  private final Meter meter;

  public TextCollector(Meter meter) {
    this.meter = meter;
  }

  @Override
  public void write(String text) {
    meter.allocate(text.length());
    all.append(text);
  }

  /** Returns all that was written. */
  @Override
  public String toString() {
    return all.toString();
  }
}
