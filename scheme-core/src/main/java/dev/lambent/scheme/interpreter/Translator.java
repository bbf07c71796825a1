package dev.lambent.scheme.interpreter;

import dev.lambent.scheme.runtime.Code;
import dev.lambent.scheme.runtime.Site;
import org.jspecify.annotations.Nullable;

/**
 * The second tier, as the first sees it. A method returns null if the code must stay interpreted.
 */
public interface Translator {
  /** Compiles a procedure from its entry. */
  @Nullable Code translate(Routine routine);

  /** Compiles the rest of a procedure from a point, which may be the head of a running loop. */
  @Nullable Site translate(Point point);
}
