package dev.lambent.scheme.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.port.StringInput;
import dev.lambent.scheme.reader.PortReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Printing what is huge or foreign, and the layout of code. */
final class PrinterTest {
  @Test
  void briefStopsEarlyOnAnythingHuge() {
    Object doubling = EmptyList.NIL;
    for (int i = 0; i < 200; i++) {
      doubling = new Cons(doubling, doubling);
    }
    assertEquals("(".repeat(80) + "...", Printer.brief(doubling));
    assertEquals(
        "\"" + "𝄞".repeat(39) + "...", Printer.brief(SchemeString.of("𝄞".repeat(100_000))));
    assertEquals("#u8(" + "0 ".repeat(38) + "...", Printer.brief(new byte[1_000_000]));
    assertEquals(
        "#<number of about 3010300 digits>", Printer.brief(BigInteger.ONE.shiftLeft(10_000_000)));
    assertEquals(
        "#<java.util.ArrayList>", Printer.brief(new ArrayList<>(Collections.nCopies(1000, 1))));
  }

  @Test
  void aForeignObjectCannotMakePrintingFail() {
    Object broken =
        new Object() {
          @Override
          public String toString() {
            throw new IllegalStateException();
          }
        };
    assertEquals(
        "(#<" + broken.getClass().getName() + "> [1] #<int[]>)",
        Printer.write(Cons.list(broken, List.of(1), new int[1])));
    List<Object> list = new ArrayList<>();
    list.add(Cons.list(list));
    assertEquals("[([([([(#<java.util.ArrayList>)])])])]", Printer.write(list));
  }

  @Test
  void prettyPrintingLaysOutCode() {
    String code =
        """
        (define (tally items)
          (let loop ((rest items) (total 0))
            (cond ((null? rest) (list 'sum total))
                  ((number? (car rest))
                   (loop (cdr rest)
                         (+ total (car rest))))
                  (else (loop (cdr rest) total))))
          (do ((i 0 (+ i 1)))
              ((= i 10))
            (display (vector-ref items i))))""";
    assertEquals(
        code,
        PrettyPrinter.toText(
            PortReader.read(new StringInput(code, 0), Meter.NONE), 44, Meter.NONE));
  }

  @Test
  void prettyPrintingOfDeepDataStaysLinear() {
    int depth = 100_000;
    Object deep = 1L;
    for (int i = 0; i < depth; i++) {
      deep = Cons.list(1L, deep);
    }
    assertTrue(PrettyPrinter.toText(deep, 79, Meter.NONE).length() < 5 * depth);
  }
}
