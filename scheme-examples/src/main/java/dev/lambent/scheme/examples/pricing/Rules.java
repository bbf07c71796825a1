package dev.lambent.scheme.examples.pricing;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Limits;
import dev.lambent.scheme.Script;
import dev.lambent.scheme.Source;
import dev.lambent.scheme.error.EvaluationException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Compiled rules, in the order in which they apply. A rule is a script that sees the {@code order}
 * and the {@code total} so far, and gives the amount to add. Immutable and thread-safe.
 */
final class Rules {
  private static final Interpreter.Builder LANGUAGE =
      Interpreter.builder()
          .builtins(Rules.class)
          .limits(Limits.defaults().withMaxSteps(1_000_000).withMaxMemory(16 << 20));

  private final List<Script> scripts;

  /** Compiles the rules in an interpreter of their own, so that earlier rules leave no trace. */
  Rules(List<Source> sources) {
    Interpreter scheme = LANGUAGE.build();
    scripts = sources.stream().map(scheme::compile).toList();
  }

  @Builtin("percent")
  static BigDecimal percent(BigDecimal rate, BigDecimal amount) {
    return amount.multiply(rate).movePointLeft(2).setScale(2, RoundingMode.HALF_EVEN);
  }

  Quote quote(Order order) {
    List<Quote.Adjustment> adjustments = new ArrayList<>();
    BigDecimal total = order.listPrice();
    for (Script script : scripts) {
      String rule = script.source().name();
      BigDecimal amount = script.eval(Map.of("order", order, "total", total), BigDecimal.class);
      if (amount == null || amount.stripTrailingZeros().scale() > 2) {
        throw new EvaluationException(
            rule
                + ": expected an amount in whole cents, got "
                + (amount == null ? "no value" : amount));
      } else if (amount.signum() != 0) {
        adjustments.add(new Quote.Adjustment(rule, amount.setScale(2, RoundingMode.UNNECESSARY)));
        total = total.add(amount);
      }
    }
    return new Quote(List.copyOf(adjustments), total.setScale(2, RoundingMode.HALF_EVEN));
  }
}
