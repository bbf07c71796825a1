package dev.lambent.scheme.examples.pricing;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;

/** Prints the quotes for a few orders. */
public final class Shop {
  static final List<Order> ORDERS =
      List.of(
          new Order(
              "Cafe", "DE", 3, List.of(line("coffee", 12, "14.90"), line("kettle", 1, "39.99"))),
          new Order("Hostel", "CH", 0, List.of(line("tea", 3, "0.10"), line("mug", 6, "4.35"))));

  private Shop() {}

  /** Prices the orders by the rules in {@code directory}. */
  public static void run(Path directory, PrintWriter out) throws IOException {
    PricingEngine engine = new PricingEngine(directory, ORDERS, out::println);
    ORDERS.forEach(order -> print(order, engine.quote(order), out));
  }

  /** Prices an order again whenever an edit changes its quote, until the thread is interrupted. */
  public static void watch(Path directory, PrintWriter out)
      throws IOException, InterruptedException {
    PricingEngine engine =
        new PricingEngine(
            directory, ORDERS, problem -> out.println(problem + "\nThe last good rules stay."));
    Order order = ORDERS.get(0);
    Quote shown = null;
    while (true) {
      Quote quote = engine.quote(order);
      if (!quote.equals(shown)) {
        print(order, quote, out);
        shown = quote;
      }
      Thread.sleep(500);
    }
  }

  private static void print(Order order, Quote quote, PrintWriter out) {
    out.println(order.customer() + " (" + order.country() + ")");
    order
        .lines()
        .forEach(line -> printRow(line.quantity() + " x " + line.item(), line.price(), out));
    quote.adjustments().forEach(change -> printRow(change.rule(), change.amount(), out));
    printRow("total", quote.total(), out);
  }

  private static void printRow(String label, BigDecimal amount, PrintWriter out) {
    out.printf("  %-22s%8s%n", label, amount);
  }

  private static Order.Line line(String item, int quantity, String unitPrice) {
    return new Order.Line(item, quantity, new BigDecimal(unitPrice));
  }
}
