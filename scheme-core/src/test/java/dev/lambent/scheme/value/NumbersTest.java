package dev.lambent.scheme.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lambent.scheme.data.Rational;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

final class NumbersTest {
  @Test
  void hostNumbersArriveInNormalForm() {
    assertEquals(Rational.of(1, 10), JavaValues.toScheme(new BigDecimal("0.10")));
    assertEquals(1200L, JavaValues.toScheme(new BigDecimal("1.2e3")));
    assertEquals(0L, JavaValues.toScheme(new BigDecimal("0e-999999999")));
    assertEquals(2L, JavaValues.toScheme(Rational.of(4, 2)));
    assertEquals(10L, JavaValues.toScheme(BigInteger.TEN));
  }

  @Test
  void aHugeScaleIsRefused() {
    assertThrows(Fault.class, () -> JavaValues.toScheme(new BigDecimal("1e999999999")));
  }

  @Test
  void otherNumberClassesAreJavaObjects() {
    assertFalse(Numbers.isNumber(JavaValues.toScheme(new AtomicInteger(1))));
  }
}
