package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.VectorSyntax;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A compiled template of {@code syntax-rules} or {@code syntax}, which a {@link Transcription}
 * fills in. Immutable once it is made.
 *
 * <p>Each mention of a pattern variable is a slot. An ellipsis steps through the matches of some of
 * the slots before it, its drivers. A variable may be under more ellipses than in its pattern. Then
 * the innermost ones drive it, unless it is beside a variable that was nested deeper in the same
 * repetition: with {@code ((a b ...) ...)}, the template {@code ((a b) ... ...)} repeats each a.
 */
final class Template {
  sealed interface Node {}

  record Slot(int index) implements Node {}

  /** An identifier or a literal that the template introduces. */
  record Atom(Syntax syntax) implements Node {}

  record Repeat(Node node, List<Slot> drivers) implements Node {}

  record Items(List<Node> nodes, @Nullable Node tail, boolean vector) implements Node {}

  /** The variable of each slot. */
  final List<PatternVariable> slots = new ArrayList<>();

  final Node root;

  Template(Notation notation, Syntax template, PatternVariable.Source variables) {
    Builder builder = new Builder(notation, variables);
    root = builder.compile(template, false);
    if (!builder.undriven.isEmpty()) {
      Identifier name = builder.undriven.get(0).name;
      throw notation.form.error(
          "the pattern variable " + name.brief() + " needs as many ellipses here as in its pattern",
          name);
    }
  }

  /** A slot that needs {@code left} more ellipses. */
  private static final class Mention {
    final Identifier name;
    final Slot slot;
    final List<Object> repetitions;
    int left;

    Mention(Identifier name, Slot slot, PatternVariable variable) {
      this.name = name;
      this.slot = slot;
      repetitions = variable.repetitions();
      left = variable.depth();
    }
  }

  private final class Builder {
    final List<Mention> undriven = new ArrayList<>();
    private final Notation notation;
    private final PatternVariable.Source variables;

    Builder(Notation notation, PatternVariable.Source variables) {
      this.notation = notation;
      this.variables = variables;
    }

    /**
     * Compiles a template, in which an ellipsis is an ordinary identifier if it is {@code escaped}.
     */
    Node compile(Syntax template, boolean escaped) {
      Effort effort = notation.effort;
      if (effort.mustMove()) {
        return effort.move(() -> compile(template, escaped));
      }
      effort.enter(template.span);
      Node node;
      if (template instanceof Identifier name) {
        node = compileName(name, escaped);
      } else if (template instanceof ListSyntax list) {
        boolean escapes =
            !escaped
                && list.items.size() == 2
                && list.tail == null
                && notation.isEllipsis(list.items.get(0));
        node =
            escapes
                ? compile(list.items.get(1), true)
                : new Items(
                    compileItems(list.items, escaped),
                    list.tail == null ? null : compile(list.tail, escaped),
                    false);
      } else if (template instanceof VectorSyntax vector) {
        node = new Items(compileItems(vector.items, escaped), null, true);
      } else {
        node = new Atom(template);
      }
      effort.leave();
      return node;
    }

    private Node compileName(Identifier name, boolean escaped) {
      PatternVariable variable = variables.variable(name);
      if (variable == null) {
        if (!escaped && notation.isEllipsis(name)) {
          throw notation.form.error("an ellipsis must follow the template that it repeats", name);
        }
        return new Atom(name);
      }
      Slot slot = new Slot(slots.size());
      slots.add(variable);
      if (variable.depth() > 0) {
        undriven.add(new Mention(name, slot, variable));
      }
      return slot;
    }

    private List<Node> compileItems(List<Syntax> items, boolean escaped) {
      List<Node> nodes = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        int before = undriven.size();
        Syntax item = items.get(i);
        Node node = compile(item, escaped);
        while (!escaped && i + 1 < items.size() && notation.isEllipsis(items.get(i + 1))) {
          i++;
          node = new Repeat(node, drive(undriven.subList(before, undriven.size()), item));
        }
        nodes.add(node);
      }
      return nodes;
    }

    /** Chooses the drivers of one ellipsis, and drops the mentions that need no further one. */
    private List<Slot> drive(List<Mention> mentions, Syntax repeated) {
      if (mentions.isEmpty()) {
        throw notation.form.error(
            "no pattern variable in "
                + repeated.brief()
                + " has matches for this ellipsis to repeat",
            repeated);
      }
      Set<Object> furtherOut = new HashSet<>();
      for (Mention mention : mentions) {
        furtherOut.addAll(mention.repetitions.subList(0, mention.left - 1));
      }
      List<Slot> drivers = new ArrayList<>();
      List<Mention> remaining = new ArrayList<>();
      for (Mention mention : mentions) {
        if (!furtherOut.contains(mention.repetitions.get(mention.left - 1))) {
          drivers.add(mention.slot);
          mention.left--;
        }
        if (mention.left > 0) {
          remaining.add(mention);
        }
      }
      mentions.clear();
      mentions.addAll(remaining);
      return drivers;
    }
  }
}
