package dev.lambent.scheme.value;

/** Counts work, and refuses to go on once more than a given number of bytes were asked for. */
final class TallyMeter implements Meter {
  long work;
  private long bytesLeft;

  TallyMeter(long bytes) {
    bytesLeft = bytes;
  }

  @Override
  public void work(long units) {
    work += units;
  }

  @Override
  public void allocate(long bytes) {
    bytesLeft -= bytes;
    if (bytesLeft < 0) {
      throw new IllegalStateException("out of room");
    }
  }
}
