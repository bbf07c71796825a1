package dev.lambent.scheme.expander;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Mark;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.VectorSyntax;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes the expressions out of a {@code quasisyntax} template, and leaves pattern variables there.
 */
final class Unsyntax {
  /** The pattern that the value of each expression must match. */
  final List<Syntax> patterns = new ArrayList<>();

  final List<Syntax> expressions = new ArrayList<>();
  private final Expander expander;

  Unsyntax(Expander expander) {
    this.expander = expander;
  }

  /**
   * Returns the plain template for one that is inside {@code level} uses of {@code quasisyntax}.
   */
  Syntax replaceIn(Syntax template, int level) {
    Effort effort = expander.effort;
    if (effort.mustMove()) {
      return effort.move(() -> replaceIn(template, level));
    }
    effort.enter(template.span);
    Syntax plain = template;
    if (template instanceof ListSyntax list) {
      plain = replaceInList(list, level);
    } else if (template instanceof VectorSyntax vector) {
      plain = new VectorSyntax(replaceInItems(vector.items, level), vector.span);
    }
    effort.leave();
    return plain;
  }

  private Syntax replaceInList(ListSyntax list, int level) {
    if (hasPrefix(list, 0, CoreForm.QUASISYNTAX)) {
      return ListSyntax.of(replaceInItems(list.items, level + 1), null, list.span);
    } else if (hasPrefix(list, 0, CoreForm.UNSYNTAX)
        || hasPrefix(list, 0, CoreForm.UNSYNTAX_SPLICING)) {
      if (level > 1) {
        return ListSyntax.of(replaceInItems(list.items, level - 1), null, list.span);
      } else if (hasPrefix(list, 0, CoreForm.UNSYNTAX_SPLICING)) {
        throw Form.misplaced(CoreForm.UNSYNTAX_SPLICING, list);
      }
      Identifier variable = variableFor(list);
      patterns.add(variable);
      return variable;
    }
    int size = list.items.size();
    int count = size > 2 && hasPrefix(list, size - 2, CoreForm.UNSYNTAX) ? size - 2 : size;
    List<Syntax> items = replaceInItems(list.items.subList(0, count), level);
    Syntax tail = count < size ? list.drop(count) : list.tail;
    return ListSyntax.of(items, tail == null ? null : replaceIn(tail, level), list.span);
  }

  private List<Syntax> replaceInItems(List<Syntax> items, int level) {
    List<Syntax> plain = new ArrayList<>();
    for (Syntax item : items) {
      if (level == 1
          && item instanceof ListSyntax list
          && hasPrefix(list, 0, CoreForm.UNSYNTAX_SPLICING)) {
        List<Syntax> repeated =
            List.of(variableFor(list), CoreForm.ELLIPSIS.identifier(expander.host.standard()));
        patterns.add(ListSyntax.of(repeated, null, list.span));
        plain.addAll(repeated);
      } else {
        plain.add(replaceIn(item, level));
      }
    }
    return plain;
  }

  /** Returns whether the items from {@code index} on are {@code prefix} and one operand. */
  private boolean hasPrefix(ListSyntax list, int index, CoreForm prefix) {
    return list.tail == null
        && list.items.size() == index + 2
        && expander.scope().means(list.items.get(index), prefix);
  }

  private Identifier variableFor(ListSyntax hole) {
    expressions.add(hole.items.get(1));
    return new Identifier(Symbol.of("unsyntax"), hole.span)
        .rename(new Mark(), expander.scope(), hole.span);
  }
}
