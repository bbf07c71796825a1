package dev.lambent.scheme.runtime;

/**
 * Thrown to raise any object in the script, a checked Java exception too, so that it cannot be
 * continued.
 */
@SuppressWarnings("serial")
public final class Raised extends RuntimeException {
  final transient Object payload;

  public Raised(Object payload) {
    super(null, null, false, false);
    this.payload = payload;
  }
}
