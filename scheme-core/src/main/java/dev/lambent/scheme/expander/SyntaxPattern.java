package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.VectorSyntax;
import dev.lambent.scheme.value.Equality;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled pattern of {@code syntax-rules} or {@code syntax-case}. Immutable once it is made. */
final class SyntaxPattern implements PatternVariable.Source {
  /** Each level multiplies the matches, so real patterns have two or three. */
  static final int MAX_ELLIPSIS_DEPTH = 32;

  private sealed interface Node {}

  private record Anything() implements Node {}

  private record Capture(int index) implements Node {}

  private record Word(Identifier literal) implements Node {}

  private record Datum(Object value) implements Node {}

  /**
   * The part before an ellipsis, which holds the variables from {@code first} up to {@code end}.
   */
  private record Repeat(Node node, int first, int end) implements Node {}

  /** A list or vector. {@code repeatAt} is the index of the one repeated item, or -1. */
  private record Items(List<Node> nodes, int repeatAt, @Nullable Node tail, boolean vector)
      implements Node {}

  final List<PatternVariable> variables = new ArrayList<>();
  private final Map<Object, PatternVariable> byKey = new HashMap<>();
  private final Scope home;
  private final Node root;

  SyntaxPattern(Notation notation, Syntax pattern) {
    home = notation.scope;
    root = compile(pattern, List.of(), notation);
  }

  @Override
  public @Nullable PatternVariable variable(Identifier name) {
    return byKey.get(name.key());
  }

  private Node compile(Syntax pattern, List<Object> repetitions, Notation notation) {
    if (notation.effort.mustMove()) {
      return notation.effort.move(() -> compile(pattern, repetitions, notation));
    }
    notation.effort.enter(pattern.span);
    Node node;
    if (pattern instanceof Identifier name) {
      node = compileName(name, repetitions, notation);
    } else if (pattern instanceof ListSyntax list) {
      node = compileItems(list.items, list.tail, false, repetitions, notation);
    } else if (pattern instanceof VectorSyntax vector) {
      node = compileItems(vector.items, null, true, repetitions, notation);
    } else {
      node = new Datum(((Literal) pattern).value);
    }
    notation.effort.leave();
    return node;
  }

  private Node compileName(Identifier name, List<Object> repetitions, Notation notation) {
    if (notation.isLiteral(name)) {
      return new Word(name);
    } else if (notation.isEllipsis(name)) {
      throw notation.form.error("an ellipsis must follow the pattern that it repeats", name);
    } else if (home.means(name, CoreForm.UNDERSCORE)) {
      return new Anything();
    }
    PatternVariable variable = new PatternVariable(name, variables.size(), repetitions);
    if (byKey.put(name.key(), variable) != null) {
      throw notation.form.error("the pattern variable " + name.brief() + " appears twice", name);
    }
    variables.add(variable);
    return new Capture(variable.index());
  }

  private Node compileItems(
      List<Syntax> items,
      @Nullable Syntax tail,
      boolean vector,
      List<Object> repetitions,
      Notation notation) {
    List<Node> nodes = new ArrayList<>();
    int repeatAt = -1;
    for (int i = 0; i < items.size(); i++) {
      Syntax item = items.get(i);
      if (i + 1 == items.size() || !notation.isEllipsis(items.get(i + 1))) {
        nodes.add(compile(item, repetitions, notation));
        continue;
      }
      Syntax ellipsis = items.get(++i);
      if (repeatAt >= 0) {
        throw notation.form.error("a list in a pattern can have only one ellipsis", ellipsis);
      } else if (repetitions.size() == MAX_ELLIPSIS_DEPTH) {
        throw notation.form.error(
            "ellipses are nested deeper than the limit of " + MAX_ELLIPSIS_DEPTH + " levels",
            ellipsis);
      }
      List<Object> inner = new ArrayList<>(repetitions);
      inner.add(new Object());
      repeatAt = nodes.size();
      int first = variables.size();
      nodes.add(new Repeat(compile(item, inner, notation), first, variables.size()));
    }
    return new Items(
        nodes, repeatAt, tail == null ? null : compile(tail, repetitions, notation), vector);
  }

  /**
   * Returns what each variable matched, or null if {@code input}, in {@code scope}, does not fit.
   */
  Object @Nullable [] match(Syntax input, Scope scope, Effort effort) {
    Attempt attempt = new Attempt(scope, effort);
    return attempt.match(root, input) ? attempt.matches : null;
  }

  private final class Attempt {
    final Object[] matches = new Object[variables.size()];
    private final Scope scope;
    private final Effort effort;

    Attempt(Scope scope, Effort effort) {
      this.scope = scope;
      this.effort = effort;
    }

    boolean match(Node node, Syntax input) {
      effort.allocate(Integer.BYTES);
      if (node instanceof Capture capture) {
        matches[capture.index] = input;
        return true;
      } else if (node instanceof Items items) {
        return effort.mustMove()
            ? effort.move(() -> match(node, input))
            : matchNested(items, input);
      } else if (node instanceof Word word) {
        return input instanceof Identifier name && scope.same(name, word.literal, home);
      } else if (node instanceof Datum datum) {
        return input instanceof Literal literal
            && Equality.equal(effort, datum.value, literal.value);
      }
      return true;
    }

    private boolean matchNested(Items pattern, Syntax input) {
      ListSyntax list;
      if (pattern.vector) {
        if (!(input instanceof VectorSyntax vector)) {
          return false;
        }
        list = (ListSyntax) ListSyntax.of(vector.items, null, input.span);
      } else if (input instanceof ListSyntax given) {
        list = given;
      } else {
        return matchBareTail(pattern, input);
      }
      effort.descend(input.span);
      boolean matched = matchItems(pattern, list);
      effort.leave();
      return matched;
    }

    /** What is no list fits {@code (item ... . tail)}, as a tail with no items before it. */
    private boolean matchBareTail(Items pattern, Syntax input) {
      return pattern.repeatAt == 0
          && pattern.nodes.size() == 1
          && pattern.tail != null
          && matchEach((Repeat) pattern.nodes.get(0), List.of())
          && match(pattern.tail, input);
    }

    private boolean matchItems(Items pattern, ListSyntax input) {
      int size = input.items.size();
      int spare = size - pattern.nodes.size() + (pattern.repeatAt < 0 ? 0 : 1);
      if (spare < 0
          || (pattern.tail == null
              && (input.tail != null || (pattern.repeatAt < 0 && spare > 0)))) {
        return false;
      }
      int next = 0;
      for (Node node : pattern.nodes) {
        if (node instanceof Repeat repeat) {
          List<Syntax> run =
              next + spare == size
                  ? input.itemsFrom(next)
                  : copy(input.items.subList(next, next + spare));
          if (!matchEach(repeat, run)) {
            return false;
          }
          next += spare;
        } else if (!match(node, input.items.get(next++))) {
          return false;
        }
      }
      return pattern.tail == null || match(pattern.tail, input.drop(next));
    }

    private List<Syntax> copy(List<Syntax> items) {
      effort.allocate((long) Integer.BYTES * items.size());
      return new ArrayList<>(items);
    }

    private boolean matchEach(Repeat repeat, List<Syntax> run) {
      if (repeat.node instanceof Capture capture) {
        matches[capture.index] = new Repetition(run, List.of());
        return true;
      }
      List<List<Object>> columns = new ArrayList<>();
      for (int i = repeat.first; i < repeat.end; i++) {
        columns.add(new ArrayList<>());
      }
      effort.nodes(columns.size());
      for (Syntax item : run) {
        if (!match(repeat.node, item)) {
          return false;
        }
        for (int i = repeat.first; i < repeat.end; i++) {
          columns.get(i - repeat.first).add(matches[i]);
        }
      }
      for (int i = repeat.first; i < repeat.end; i++) {
        matches[i] = new Repetition(List.of(), columns.get(i - repeat.first));
      }
      return true;
    }
  }
}
