package dev.lambent.scheme.examples.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.error.SyntaxException;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PricingEngineTest {
  private static final Order TEA =
      new Order("Stall", "US", 0, List.of(new Order.Line("tea", 3, new BigDecimal("0.10"))));

  private final List<String> rejections = new ArrayList<>();
  @TempDir Path directory;

  @Test
  void pricesTheSampleOrdersToTheCent() throws IOException {
    PricingEngine engine =
        new PricingEngine(Path.of("samples/pricing"), Shop.ORDERS, rejections::add);
    assertEquals(new BigDecimal("221.59"), engine.quote(Shop.ORDERS.get(0)).total());
    assertEquals(new BigDecimal("42.05"), engine.quote(Shop.ORDERS.get(1)).total());
    assertEquals(new BigDecimal("12.80"), engine.quote(TEA).total());
  }

  @Test
  void followsEditedAddedAndRemovedFiles() throws IOException {
    PricingEngine engine = engineWithFee("1");
    save("fee.scm", "2");
    assertEquals(new BigDecimal("2.30"), engine.quote(TEA).total());
    save("tax.scm", "(percent 10 total)");
    assertEquals(new BigDecimal("2.53"), engine.quote(TEA).total());
    Files.delete(directory.resolve("fee.scm"));
    assertEquals(new BigDecimal("0.33"), engine.quote(TEA).total());
    assertEquals(List.of(), rejections);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (+ 1                | fee.scm:1:1: SyntaxError
          (* 2 totl)          | fee.scm:1:6: NameError
          (let loop () (loop))| LimitError
          1/1000              | expected an amount in whole cents, got 0.001
          (define fee 2)      | expected an amount in whole cents, got no value
          "free"              | RuntimeError
          """)
  void keepsTheLastGoodRulesAfterABrokenEdit(String edit, String complaint) throws IOException {
    PricingEngine engine = engineWithFee("1");
    save("fee.scm", edit);
    assertEquals(new BigDecimal("1.30"), engine.quote(TEA).total());
    assertEquals(new BigDecimal("1.30"), engine.quote(TEA).total());
    assertEquals(1, rejections.size());
    assertTrue(rejections.get(0).contains(complaint), rejections.get(0));

    save("fee.scm", "3");
    assertEquals(new BigDecimal("3.30"), engine.quote(TEA).total());
  }

  @Test
  void refusesToStartOnBrokenRules() {
    assertThrows(SyntaxException.class, () -> engineWithFee("(if)"));
  }

  private PricingEngine engineWithFee(String rule) throws IOException {
    save("fee.scm", rule);
    return new PricingEngine(directory, List.of(TEA), rejections::add);
  }

  private void save(String name, String text) throws IOException {
    Files.writeString(directory.resolve(name), text);
  }
}
