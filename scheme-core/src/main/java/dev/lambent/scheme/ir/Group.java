package dev.lambent.scheme.ir;

import java.util.ArrayList;
import java.util.List;

/**
 * The bindings of one {@code letrec}, and the order in which they come into being. Closures are
 * made as late as possible, so that they can copy the other variables. Only a variable that
 * something reaches before its own initialiser has run needs a box.
 */
final class Group {
  final List<Local> locals = new ArrayList<>();

  /** For each initialiser, and last for the body, the variables of the group that it mentions. */
  private final List<List<Local>> mentions = new ArrayList<>();

  /** For each of the same, the functions whose closures must be made just before it. */
  private final List<List<Local>> needs = new ArrayList<>();

  /** Starts on the next initialiser, or the body. */
  void advance() {
    mentions.add(new ArrayList<>());
  }

  void mention(Local local) {
    mentions.get(mentions.size() - 1).add(local);
  }

  /** Works out the order, once the body has been seen. */
  void plan() {
    boolean[] made = new boolean[locals.size()];
    for (int step = 0; step <= locals.size(); step++) {
      List<Local> needed = new ArrayList<>();
      needs.add(needed);
      if (step < locals.size() && locals.get(step).knownFunction() != null) {
        continue;
      }
      for (int next = -1; next < needed.size(); next++) {
        for (Local local : mentions.get(next < 0 ? step : needed.get(next).index)) {
          if (local.knownFunction() == null) {
            local.premature |= local.index >= step;
          } else if (!made[local.index]) {
            made[local.index] = true;
            needed.add(local);
          }
        }
      }
    }
  }

  List<Local> neededBy(int step) {
    return needs.get(step);
  }
}
