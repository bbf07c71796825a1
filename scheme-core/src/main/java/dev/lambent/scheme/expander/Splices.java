package dev.lambent.scheme.expander;

import dev.lambent.scheme.syntax.Identifier;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Meter;
import java.util.ArrayList;
import java.util.List;

/**
 * The forms that stand for a series of other forms: {@code begin}, {@code cond-expand} and {@code
 * include}.
 */
public final class Splices {
  private static final int MAX_REQUIREMENT_NESTING = 100;
  private static final String REQUIREMENT =
      "a feature, or a requirement with library, and, or or not";

  private Splices() {}

  /** Returns the forms that take the place of {@code form}. */
  public static List<Syntax> contents(Form form, Host host, Meter meter) {
    return switch (form.kind) {
      case COND_EXPAND -> chosenClause(form, host, meter);
      case INCLUDE, INCLUDE_CI -> included(form, host, meter);
      default -> form.operandsFrom(0);
    };
  }

  private static List<Syntax> included(Form form, Host host, Meter meter) {
    List<Syntax> forms = new ArrayList<>();
    for (Syntax file : form.operandsFrom(0)) {
      String name = form.string(file, "a file name in quotes");
      forms.addAll(host.include(name, file.span, form.kind == CoreForm.INCLUDE_CI, meter));
    }
    return forms;
  }

  private static List<Syntax> chosenClause(Form form, Host host, Meter meter) {
    for (int i = 0; i < form.count(); i++) {
      ListSyntax clause = form.list(form.operand(i), "a clause (requirement form ...)", 1);
      Syntax requirement = clause.items.get(0);
      boolean isElse = requirement instanceof Identifier name && name.symbol.name().equals("else");
      if (isElse && i < form.count() - 1) {
        throw form.error("the else clause must be the last", clause);
      } else if (isElse || holds(form, requirement, 0, host, meter)) {
        return clause.itemsFrom(1);
      }
    }
    return List.of();
  }

  private static boolean holds(Form form, Syntax requirement, int depth, Host host, Meter meter) {
    meter.allocate(Effort.NODE_BYTES);
    if (requirement instanceof Identifier feature) {
      return host.hasFeature(feature.symbol);
    } else if (depth > MAX_REQUIREMENT_NESTING) {
      throw form.error(
          "a requirement is nested deeper than the limit of " + MAX_REQUIREMENT_NESTING + " levels",
          requirement);
    }
    ListSyntax list = form.list(requirement, REQUIREMENT, 1);
    Identifier head = list.head();
    String operator = head == null ? "" : head.symbol.name();
    return switch (operator) {
      case "library" -> host.hasLibrary(form.list(list, "(library name)", 2, 2).items.get(1));
      case "not" ->
          !holds(
              form,
              form.list(list, "(not requirement)", 2, 2).items.get(1),
              depth + 1,
              host,
              meter);
      case "and", "or" -> {
        boolean decisive = operator.equals("or");
        for (Syntax operand : list.itemsFrom(1)) {
          if (holds(form, operand, depth + 1, host, meter) == decisive) {
            yield decisive;
          }
        }
        yield !decisive;
      }
      default -> throw form.expected(REQUIREMENT, requirement);
    };
  }
}
