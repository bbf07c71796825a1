package dev.lambent.scheme.examples.pricing;

import java.math.BigDecimal;
import java.util.List;

/** What a customer wants to buy. Rules read it with {@code ref}. */
record Order(String customer, String country, int loyalYears, List<Line> lines) {
  record Line(String item, int quantity, BigDecimal unitPrice) {
    BigDecimal price() {
      return unitPrice.multiply(BigDecimal.valueOf(quantity));
    }
  }

  BigDecimal listPrice() {
    return lines.stream().map(Line::price).reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
