package dev.lambent.scheme.runtime;

import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.StackEntry;
import dev.lambent.scheme.source.ErrorMarks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the position and the Scheme stack of an error off the heap frames. */
final class Traces {
  private static final int MAX_ENTRIES = 200;

  private Traces() {}

  /** Points {@code error} at the innermost frame of a script, adds the stack, and returns it. */
  static SchemeException attach(SchemeException error, @Nullable Frame stack) {
    List<StackEntry> entries = new ArrayList<>();
    for (Frame frame = stack; frame != null && entries.size() < MAX_ENTRIES; frame = frame.next) {
      for (Place place = frame.site.place(); place != null; place = place.caller()) {
        if (place.span().isKnown()) {
          if (entries.isEmpty()) {
            place.span().mark(error);
          }
          entries.add(new StackEntry(place.procedure(), place.span().location()));
        }
      }
    }
    entries.removeIf(entry -> entry.procedure().equals(Place.TOP_LEVEL));
    ErrorMarks.addCallers(error, entries);
    return error;
  }
}
