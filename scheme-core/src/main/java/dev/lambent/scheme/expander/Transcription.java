package dev.lambent.scheme.expander;

import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Mark;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.VectorSyntax;
import java.util.ArrayList;
import java.util.List;

/**
 * One filling in of a template. What the template introduces takes the position of the macro use.
 */
final class Transcription {
  private final Template template;
  private final Mark mark;
  private final Scope home;
  private final Span use;
  private final Effort effort;

  /** What each slot holds in the current turn of the ellipses around it. */
  private final Object[] slots;

  Transcription(
      Template template, Object[] matches, Mark mark, Scope home, Span use, Effort effort) {
    this.template = template;
    this.mark = mark;
    this.home = home;
    this.use = use;
    this.effort = effort;
    slots = new Object[template.slots.size()];
    for (int i = 0; i < slots.length; i++) {
      slots[i] = matches[template.slots.get(i).index()];
    }
  }

  Syntax run() {
    return build(template.root);
  }

  private Syntax build(Template.Node node) {
    if (node instanceof Template.Slot slot) {
      effort.allocate(Integer.BYTES);
      return (Syntax) slots[slot.index()];
    } else if (node instanceof Template.Atom atom) {
      effort.nodes(1);
      return atom.syntax() instanceof Identifier name
          ? name.rename(mark, home, use)
          : ((Literal) atom.syntax()).at(use);
    } else if (effort.mustMove()) {
      return effort.move(() -> build(node));
    }
    effort.enter(use);
    Syntax syntax = buildItems((Template.Items) node);
    effort.leave();
    return syntax;
  }

  private Syntax buildItems(Template.Items items) {
    List<Template.Node> nodes = items.nodes();
    Template.Node tailNode = items.tail();
    boolean canShareEnd = !items.vector() && tailNode == null && !nodes.isEmpty();
    List<Syntax> end = canShareEnd ? runOf(nodes.get(nodes.size() - 1)) : List.of();
    Syntax shared = end.isEmpty() ? null : ListSyntax.of(end, null, use);
    List<Syntax> built = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size() - (shared == null ? 0 : 1); i++) {
      append(nodes.get(i), built);
    }
    return items.vector()
        ? new VectorSyntax(built, use)
        : ListSyntax.of(built, tailNode == null ? shared : build(tailNode), use, effort);
  }

  /** Returns the input that {@code node} stands for if it is {@code variable ...}, or else none. */
  private List<Syntax> runOf(Template.Node node) {
    return node instanceof Template.Repeat repeat && repeat.node() instanceof Template.Slot slot
        ? ((Repetition) slots[slot.index()]).run()
        : List.of();
  }

  private void append(Template.Node node, List<Syntax> built) {
    if (!(node instanceof Template.Repeat repeat)) {
      built.add(build(node));
      return;
    }
    List<Syntax> run = runOf(repeat);
    if (!run.isEmpty()) {
      effort.allocate((long) Integer.BYTES * run.size());
      built.addAll(run);
      return;
    }
    List<Template.Slot> drivers = repeat.drivers();
    Repetition[] matches = new Repetition[drivers.size()];
    for (int i = 0; i < matches.length; i++) {
      matches[i] = (Repetition) slots[drivers.get(i).index()];
      if (matches[i].size() != matches[0].size()) {
        throw use.syntaxError(
            "an ellipsis in the macro repeats "
                + describe(drivers.get(0))
                + " together with "
                + describe(drivers.get(i)));
      }
    }
    effort.allocate(matches[0].size());
    for (int turn = 0; turn < matches[0].size(); turn++) {
      for (int i = 0; i < matches.length; i++) {
        slots[drivers.get(i).index()] = matches[i].get(turn);
      }
      append(repeat.node(), built);
    }
    for (int i = 0; i < matches.length; i++) {
      slots[drivers.get(i).index()] = matches[i];
    }
  }

  private String describe(Template.Slot slot) {
    int count = ((Repetition) slots[slot.index()]).size();
    return count
        + (count == 1 ? " match of " : " matches of ")
        + template.slots.get(slot.index()).name().brief();
  }
}
