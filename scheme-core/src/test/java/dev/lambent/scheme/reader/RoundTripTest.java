package dev.lambent.scheme.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.port.StringInput;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Equality;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Numbers;
import dev.lambent.scheme.value.PrettyPrinter;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.Printer.Style;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.SchemeVector;
import dev.lambent.scheme.value.Special;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Seeded properties of the printer and the reader together. */
final class RoundTripTest {
  private static final List<String> PIECES =
      List.of(
          "a", "i", "e", "x", "1", "0", "+", "-", ".", "/", "@", "#", "|", "\\", "\"", "'", ",",
          ";", "(", ")", "[", "]", "{", " ", "\n", "\r", "\t", "\0", "\u00A0", "\uFEFF", "\u2028",
          "“", "λ", "𝄞", "inf.0", "nan.0", "#0=", "#0#", "#u8(", "#;", "#|", "|#", "#\\", "#!");

  private final Random random = new Random(20240131);
  private final List<Object> compounds = new ArrayList<>();

  private String text(int maxPieces) {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(maxPieces + 1); left > 0; left--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  private Object atom() {
    return switch (random.nextInt(9)) {
      case 0 -> random.nextLong() >> random.nextInt(64);
      case 1 -> Double.longBitsToDouble(random.nextLong());
      case 2 -> Numbers.integer(new BigInteger(200, random).negate());
      case 3 -> SchemeString.of(text(6));
      case 4 ->
          Char.of(
              random.nextBoolean() ? random.nextInt(0x2100) : 0xE000 + random.nextInt(0x100000));
      case 5 -> text(3).getBytes(StandardCharsets.UTF_8);
      case 6 -> random.nextBoolean() ? EmptyList.NIL : random.nextBoolean();
      default -> Symbol.of(text(4));
    };
  }

  /** Returns a datum; a {@code tangled} one has parts that are shared, or that contain it. */
  private Object datum(int depth, boolean tangled) {
    int choice = random.nextInt(8);
    if (tangled && choice == 0 && !compounds.isEmpty()) {
      return compounds.get(random.nextInt(compounds.size()));
    } else if (depth == 0 || choice < 2) {
      return atom();
    } else if (choice == 2) {
      SchemeVector vector = new SchemeVector(new Object[random.nextInt(4)]);
      compounds.add(vector);
      Arrays.setAll(vector.items, i -> datum(depth - 1, tangled));
      return vector;
    }
    Cons pair = new Cons(false, false);
    compounds.add(pair);
    pair.car =
        choice == 3
            ? Symbol.of(random.nextBoolean() ? "unquote" : "let")
            : datum(depth - 1, tangled);
    pair.cdr = random.nextInt(4) == 0 ? EmptyList.NIL : datum(depth - 1, tangled);
    return pair;
  }

  private static Object read(String text) {
    TextInput port = new StringInput(text, 0);
    Object datum = PortReader.read(port, Meter.NONE);
    assertSame(Special.EOF, port.peekChar(Meter.NONE), text);
    return datum;
  }

  @Test
  void readGivesBackWhatWasWritten() {
    for (int i = 0; i < 3000; i++) {
      compounds.clear();
      Object datum = datum(5, i % 10 == 0);
      String text = Printer.write(datum);
      assertTrue(Equality.equal(Meter.NONE, datum, read(text)), text);
    }
  }

  @Test
  void writeSharedKeepsTheSharing() {
    for (int i = 0; i < 2000; i++) {
      compounds.clear();
      Object datum = datum(5, true);
      String text = Printer.toText(datum, Style.SHARED, Meter.NONE);
      assertTrue(Equality.equal(Meter.NONE, datum, read(text)), text);
      assertEquals(text, Printer.toText(read(text), Style.SHARED, Meter.NONE));
    }
  }

  @Test
  void prettyPrintingChangesOnlyTheLayout() {
    for (int i = 0; i < 2000; i++) {
      Object datum = datum(6, false);
      String text = PrettyPrinter.toText(datum, 1 + random.nextInt(80), Meter.NONE);
      assertTrue(Equality.equal(Meter.NONE, datum, read(text)), text);
    }
  }

  @Test
  void anyTextReadsTheSameAsSourceAndAsData() {
    for (int i = 0; i < 20_000; i++) {
      SourceText source = new SourceText("t", text(8), null);
      assertEquals(
          outcome(() -> SourceReader.readData(source, false, Meter.NONE)),
          outcome(() -> SourceReader.readAll(source, false, Meter.NONE)),
          source.text());
    }
  }

  private static String outcome(Supplier<List<?>> reading) {
    try {
      return reading.get().size() + " data";
    } catch (SyntaxException e) {
      return e.getMessage();
    }
  }
}
