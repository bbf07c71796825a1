package dev.lambent.scheme.expander;

import dev.lambent.scheme.ast.Expr;
import dev.lambent.scheme.source.Span;
import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Literal;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.syntax.VectorSyntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns a quasiquote template (R7RS 4.2.8) into calls. Parts with nothing to evaluate stay
 * constant.
 */
final class Quasiquote {
  /** So few elements are joined on with {@code cons}; more would nest the code too deeply. */
  private static final int MAX_CONSES = 8;

  /** An item of a list or vector. It has no code if it is constant. */
  private record Element(Syntax syntax, @Nullable Expr code, boolean spliced) {}

  private final Expander expander;
  private final Form form;

  Quasiquote(Expander expander, Form form) {
    this.expander = expander;
    this.form = form;
  }

  Expr expand() {
    Expr code = template(form.operand(0), 1);
    return code != null ? code : expander.quote(form.operand(0));
  }

  /**
   * Returns the code for a template inside {@code level} quasiquotes, or null if it is constant.
   */
  private @Nullable Expr template(Syntax syntax, int level) {
    Effort effort = expander.effort;
    if (syntax instanceof Identifier || syntax instanceof Literal) {
      return null;
    } else if (effort.mustMove()) {
      return effort.move(() -> Optional.ofNullable(template(syntax, level))).orElse(null);
    }
    effort.enter(syntax.span);
    Expr code =
        syntax instanceof ListSyntax list
            ? list(list, level)
            : vector((VectorSyntax) syntax, level);
    effort.leave();
    return code;
  }

  private @Nullable Expr list(ListSyntax list, int level) {
    int size = list.items.size();
    CoreForm prefix = size == 2 ? prefixAt(list, 0) : null;
    if (prefix == CoreForm.QUASIQUOTE) {
      return build(elements(list.items, level + 1), null, null, list.span);
    } else if (prefix != null && level > 1) {
      return build(elements(list.items, level - 1), null, null, list.span);
    } else if (prefix == CoreForm.UNQUOTE) {
      return expander.expand(list.items.get(1));
    } else if (prefix != null) {
      throw Form.misplaced(prefix, list);
    }
    // (a . ,b) is the same list as (a unquote b).
    int count = size > 2 && prefixAt(list, size - 2) != null ? size - 2 : size;
    List<Element> elements = elements(list.items.subList(0, count), level);
    Syntax tail = count < size ? list.drop(count) : list.tail;
    return build(elements, tail, tail == null ? null : template(tail, level), list.span);
  }

  private @Nullable Expr vector(VectorSyntax vector, int level) {
    Expr list = build(elements(vector.items, level), null, null, vector.span);
    return list == null ? null : expander.callStandard("list->vector", vector.span, list);
  }

  /** Returns the keyword of quasiquotation that the item at {@code index} is, if it is one. */
  private @Nullable CoreForm prefixAt(ListSyntax list, int index) {
    if (list.tail == null) {
      for (CoreForm prefix :
          List.of(CoreForm.UNQUOTE, CoreForm.UNQUOTE_SPLICING, CoreForm.QUASIQUOTE)) {
        if (expander.scope().means(list.items.get(index), prefix)) {
          return prefix;
        }
      }
    }
    return null;
  }

  private List<Element> elements(List<Syntax> items, int level) {
    expander.effort.allocate((long) items.size() * Effort.NODE_BYTES / 2);
    List<Element> elements = new ArrayList<>(items.size());
    for (Syntax item : items) {
      if (level == 1
          && item instanceof ListSyntax list
          && list.items.size() == 2
          && prefixAt(list, 0) == CoreForm.UNQUOTE_SPLICING) {
        elements.add(new Element(item, expander.expand(list.items.get(1)), true));
      } else {
        elements.add(new Element(item, template(item, level), false));
      }
    }
    return elements;
  }

  private @Nullable Expr build(
      List<Element> elements, @Nullable Syntax tail, @Nullable Expr tailCode, Span span) {
    int end = elements.size();
    Expr rest = tailCode;
    if (rest == null) {
      while (end > 0 && elements.get(end - 1).code == null) {
        end--;
      }
      if (end == 0) {
        return null;
      } else if (end < elements.size() || tail != null) {
        List<Syntax> constants = new ArrayList<>();
        for (Element element : elements.subList(end, elements.size())) {
          constants.add(element.syntax);
        }
        rest = expander.quote(ListSyntax.of(constants, tail, span));
      }
    }
    return prepend(elements.subList(0, end), rest, span);
  }

  /**
   * Returns the code for the elements followed by {@code rest}, which is null for the empty list.
   */
  private Expr prepend(List<Element> elements, @Nullable Expr rest, Span span) {
    List<Expr> lists = new ArrayList<>();
    List<Expr> run = new ArrayList<>();
    for (Element element : elements) {
      Expr code = element.code != null ? element.code : expander.quote(element.syntax);
      if (element.spliced) {
        endRun(run, lists, span);
        lists.add(code);
      } else {
        run.add(code);
      }
    }
    while (rest != null && !run.isEmpty() && run.size() <= MAX_CONSES) {
      rest = expander.callStandard("cons", span, run.remove(run.size() - 1), rest);
    }
    endRun(run, lists, span);
    if (rest != null) {
      lists.add(rest);
    }
    return lists.size() == 1
        ? lists.get(0)
        : expander.callStandard("append", span, lists.toArray(new Expr[0]));
  }

  private void endRun(List<Expr> run, List<Expr> lists, Span span) {
    if (!run.isEmpty()) {
      lists.add(expander.callStandard("list", span, run.toArray(new Expr[0])));
      run.clear();
    }
  }
}
