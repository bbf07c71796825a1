package dev.lambent.scheme;

import static dev.lambent.scheme.Outcomes.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.data.Rational;
import dev.lambent.scheme.data.Vector;
import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.LimitException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

final class ConversionTest {
  enum State {
    IN_STOCK,
    SOLD
  }

  record Line(String item, int unitPrice, Optional<State> state) {
    Line {
      if (unitPrice < 0) {
        throw new IllegalArgumentException("negative price");
      }
    }
  }

  record Node(List<Node> children) {}

  record Tagged<T>(T content) {}

  interface Generic {
    Map<String, List<Integer>> table();

    Set<? extends State> states();

    Tagged<Short> tagged();

    UnaryOperator<Integer> function();

    List<Integer>[] rows();
  }

  private final Interpreter scheme = Interpreter.create();

  private Object roundTrip(Object value) {
    return scheme.call("values", new Object[] {value});
  }

  @Test
  void valuesComeBackAsTheTableSays() {
    for (Object small :
        List.of((byte) 7, (short) 7, 7, 7L, BigInteger.valueOf(7), new BigDecimal("7.00"))) {
      assertEquals(7L, roundTrip(small));
    }
    assertEquals(BigInteger.TEN.pow(30), roundTrip(new BigDecimal("1e30")));
    assertEquals(Rational.of(1, 10), roundTrip(new BigDecimal("0.1")));
    assertEquals(1.5, roundTrip(1.5f));
    for (Object same : Arrays.asList(true, "text", 'c', 2.5, null)) {
      assertEquals(same, roundTrip(same));
    }
    for (Object reference :
        List.of(new byte[1], new int[1], new ArrayList<>(), DayOfWeek.MONDAY, Optional.empty())) {
      assertSame(reference, roundTrip(reference));
    }
    assertEquals("\uD83D\uDE00", scheme.eval("#\\x1F600"));
    assertNull(scheme.eval("(define x 1)"));
    assertEquals("#(a \"b\" (1))", scheme.eval("(vector 'a \"b\" '(1))", Vector.class).toString());
  }

  @Test
  void moneyStaysExact() {
    scheme.define("price", new BigDecimal("0.10"));
    assertEquals(new BigDecimal("0.3"), scheme.eval("(* price 3)", BigDecimal.class));
    assertThrows(
        EvaluationException.class, () -> scheme.define("huge", new BigDecimal("1e999999999")));
    assertEquals(new BigDecimal("0.1"), scheme.eval("0.1", BigDecimal.class));
    assertFails(
        "expected a number with a finite decimal form as the result, got 1/3",
        () -> scheme.eval("1/3", BigDecimal.class));
    assertFails(
        "expected a finite number as the result, got +nan.0",
        () -> scheme.eval("+nan.0", BigDecimal.class));
  }

  @Test
  void numbersGoToAnyTypeThatHoldsThem() {
    assertEquals((byte) -128, scheme.eval("-128", byte.class));
    assertEquals(3, scheme.eval("3.0", Integer.class));
    assertEquals(BigInteger.ONE, scheme.eval("1", BigInteger.class));
    assertEquals(0.1f, scheme.eval("0.1", Float.class));
    assertEquals(0.25, scheme.eval("1/4", double.class));
    assertEquals(1e30, scheme.eval("(expt 10 30)", Double.class));
    assertEquals(Rational.of(1, 2), scheme.eval("1/2", Number.class));
  }

  @Test
  void nothingIsTruncated() {
    assertFails(
        "expected an integer that fits in 8 bits as the result, got 128",
        () -> scheme.eval("128", Byte.class));
    assertFails(
        "expected an exact integer as the result, got 1/2", () -> scheme.eval("1/2", Long.class));
    Map<String, Class<?>> lossy =
        Map.of(
            "32768",
            short.class,
            "2147483648",
            int.class,
            "(expt 2 63)",
            long.class,
            "1.5",
            BigInteger.class,
            "+inf.0",
            Long.class,
            "1e300",
            float.class,
            "(+ (expt 2 53) 1)",
            double.class,
            "1+2i",
            Double.class,
            "#\\x1F600",
            char.class,
            "java-null",
            int.class);
    lossy.forEach(
        (source, type) ->
            assertThrows(EvaluationException.class, () -> scheme.eval(source, type), source));
  }

  @Test
  void sequencesAndMaps() {
    assertEquals(List.of(1L, "a"), scheme.eval("(vector 1 \"a\")", List.class));
    assertEquals(List.of(1L, 2L), scheme.eval("(values 1 2)", List.class));
    assertEquals(Set.of(1L, 2L), scheme.eval("'(1 2 1)", Set.class));
    assertArrayEquals(new int[][] {{1}, {2, 3}}, scheme.eval("'((1) #(2 3))", int[][].class));
    assertArrayEquals(new byte[] {-1}, scheme.eval("(bytevector 255)", byte[].class));
    assertEquals(Map.of("a", 1L), scheme.eval("'((\"a\" . 1) (\"a\" . 2))", Map.class));
    assertEquals(Map.of(1L, true), scheme.eval("(alist->hash-table '((1 . #t)))", Map.class));
    assertFails(
        "expected an exact integer in the result, got a", () -> scheme.eval("'(1 a)", int[].class));
    assertFails(
        "expected a list as the result, got (1 . 2)", () -> scheme.eval("'(1 . 2)", List.class));
    assertFails(
        "expected a hash table or an association list as the result, got (1)",
        () -> scheme.eval("'(1)", Map.class));
  }

  @Test
  void enumsOptionalsAndRecords() {
    assertEquals(State.IN_STOCK, scheme.eval("'in-stock", State.class));
    assertFails(
        "expected a State (one of IN_STOCK, SOLD) as the result, got lost",
        () -> scheme.eval("'lost", State.class));
    assertEquals(Optional.of(1L), scheme.eval("1", Optional.class));
    assertEquals(Optional.empty(), scheme.eval("java-null", Optional.class));
    assertEquals(OptionalInt.empty(), scheme.eval("#f", OptionalInt.class));
    assertEquals(
        new Line("tea", 3, Optional.empty()),
        scheme.eval("'((item . \"tea\") (unitPrice . 3))", Line.class));
    scheme.eval(
        "(define-record-type line (line item unit-price state) line? (item item) (unit-price price) (state state))");
    assertEquals(
        new Line("tea", 3, Optional.of(State.SOLD)),
        scheme.eval("(line \"tea\" 3 'sold)", Line.class));
    assertFails(
        "expected a Line with its field item as the result, got ()",
        () -> scheme.eval("'()", Line.class));
    Throwable refusal =
        assertThrows(
                EvaluationException.class, () -> scheme.eval("(line \"tea\" -1 #f)", Line.class))
            .getCause();
    assertEquals("negative price", refusal.getMessage());
  }

  @Test
  void genericTypesConvertTheirParts() {
    scheme.define("longs", List.of(1L, 2L));
    scheme.eval(
        """
        (define (table) `((a 1 2) ("b" . ,longs)))
        (define (states) '(sold))
        (define (tagged) '((content . 5)))
        (define (function) (lambda (x) (* x 2)))
        (define (rows) '((1)))
        """);
    Generic generic = scheme.implement(Generic.class);
    assertEquals(Map.of("a", List.of(1, 2), "b", List.of(1, 2)), generic.table());
    assertEquals(Set.of(State.SOLD), generic.states());
    assertEquals(new Tagged<>((short) 5), generic.tagged());
    assertEquals(8, generic.function().andThen(generic.function()).apply(2));
    assertEquals(List.of(1), generic.rows()[0]);
  }

  @Test
  void cyclicDataIsAnError() {
    assertThrows(EvaluationException.class, () -> scheme.eval("(circular-list 1 2)", List.class));
    assertThrows(
        EvaluationException.class, () -> scheme.eval("(circular-list '(a . 1))", Map.class));
    assertThrows(EvaluationException.class, () -> scheme.eval("'#0=((children #0#))", Node.class));
  }

  @Test
  void conversionOfSharedDataObeysTheTimeout() {
    Interpreter limited =
        Interpreter.builder()
            .limits(Limits.defaults().withTimeout(java.time.Duration.ofMillis(200)))
            .build();
    String doubling =
        "(do ((i 0 (+ i 1)) (node '((children)) `((children ,node ,node)))) ((= i 60) node))";
    assertThrows(LimitException.class, () -> limited.eval(doubling, Node.class));
  }
}
