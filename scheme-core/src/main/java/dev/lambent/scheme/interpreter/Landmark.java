package dev.lambent.scheme.interpreter;

import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.runtime.Frame;
import dev.lambent.scheme.runtime.Place;
import dev.lambent.scheme.runtime.Site;

/** The site of a frame that only gives a stack trace its position. */
final class Landmark extends Site {
  private final Place place;
  private final boolean marker;

  Landmark(Place place, boolean marker) {
    this.place = place;
    this.marker = marker;
  }

  @Override
  public Object resume(Frame frame, Object value, Fiber fiber, int depth) {
    return value;
  }

  @Override
  public Place place() {
    return place;
  }

  @Override
  public boolean isMarker() {
    return marker;
  }
}
