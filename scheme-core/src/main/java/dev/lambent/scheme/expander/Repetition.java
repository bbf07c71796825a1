package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Syntax;
import java.util.List;

/**
 * What a pattern variable matched under an ellipsis. One of the two lists is empty.
 *
 * @param run the input itself, if the variable stood right before the ellipsis; a template shares
 *     it
 * @param collected otherwise, the match in each turn: syntax, or another repetition
 */
record Repetition(List<Syntax> run, List<Object> collected) {
  int size() {
    return run.size() + collected.size();
  }

  Object get(int turn) {
    return collected.isEmpty() ? run.get(turn) : collected.get(turn);
  }
}
