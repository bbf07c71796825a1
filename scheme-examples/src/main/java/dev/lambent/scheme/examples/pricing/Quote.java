package dev.lambent.scheme.examples.pricing;

import java.math.BigDecimal;
import java.util.List;

/** The price of an order, and what each rule added to it. */
record Quote(List<Adjustment> adjustments, BigDecimal total) {
  record Adjustment(String rule, BigDecimal amount) {}
}
