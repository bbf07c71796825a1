package dev.lambent.scheme.reader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.error.SyntaxException;
import dev.lambent.scheme.number.NumberParser;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.syntax.ListSyntax;
import dev.lambent.scheme.syntax.Syntax;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Printer;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Positions, diagnostics and size limits. The grammar itself is in the language tests. */
final class SourceReaderTest {
  private static SourceText source(String text) {
    return new SourceText("t.scm", text, null);
  }

  private static List<Syntax> read(String text) {
    return SourceReader.readAll(source(text), false, Meter.NONE);
  }

  private static SyntaxException error(String text) {
    return assertThrows(SyntaxException.class, () -> read(text));
  }

  private static void assertError(String text, int line, int column, boolean incomplete) {
    SyntaxException error = error(text);
    assertEquals(
        List.of(line, column, incomplete),
        List.of(error.line(), error.column(), error.isIncomplete()),
        text);
  }

  private static String textOf(Syntax form) {
    return form.span.source().text().substring(form.span.start(), form.span.end());
  }

  @Test
  void eachDatumKnowsItsText() {
    ListSyntax list = (ListSyntax) read(" (f #;x 'y \"s\" #(1) #0=(a) #u8(1) . z) ").get(0);
    assertEquals("(f #;x 'y \"s\" #(1) #0=(a) #u8(1) . z)", textOf(list));
    assertEquals(
        List.of("f", "'y", "\"s\"", "#(1)", "#0=(a)", "#u8(1)"),
        list.items.stream().map(SourceReaderTest::textOf).toList());
    assertEquals("z", textOf(list.tail));
  }

  @Test
  void readsOneFormAtAnOffset() {
    Syntax form = SourceReader.readAt(source(")))\n(a b) ((("), 3);
    assertEquals("(a b)", textOf(form));
    assertEquals("t.scm:2:1", form.span.location().toString());
  }

  @Test
  void whatIsUnclosedPointsAtWhereItOpened() {
    assertError("(a\n  (b (c)\n", 2, 3, true);
    assertError("(a\n \"b)\n(c)", 2, 2, true);
    assertError("a |b", 1, 3, true);
    assertError("\n #| a #| b |#", 2, 2, true);
    assertError("\"a\\", 1, 1, true);
    assertError("\"a\\x4", 1, 1, true);
    assertError("(a . ", 1, 1, true);
    assertError("a #;", 1, 3, true);
    assertError("#\\", 1, 1, true);
  }

  @Test
  void whatIsWrongPointsAtItself() {
    assertError("(a))", 1, 4, false);
    assertError("(𝄞 #\\nope", 1, 4, false);
    assertError("\"a\nb\\q\"", 2, 2, false);
    assertError("(a\r\n . b c", 2, 6, false);
    assertEquals(
        """
        t.scm:1:6: SyntaxError: expected a number, got #b12
          1 | (+ 1 #b12)
            |      ^^^^""",
        error("(+ 1 #b12)").getMessage());
  }

  @Test
  void namesTheCauseOfCommonMistakes() {
    assertEquals(
        "expected a straight quote \", got the curly quote “", error("(display “hi”)").reason());
    assertEquals("expected a straight quote ', got the curly quote ‘", error("‘a").reason());
    assertEquals(
        "expected a visible character, got the invisible U+200B", error("a\u200Bb").reason());
    assertTrue(error("#lang racket\n1").reason().startsWith("#lang starts a Racket program"));
  }

  @Test
  void anOptionTagsBracketsAndBraces() {
    List<Object> data = SourceReader.readData(source("(f {n} [1 []] . {})"), true, Meter.NONE);
    assertEquals("[(f (braces n) (brackets 1 (brackets)) braces)]", data.toString());
    assertThrows(
        SyntaxException.class, () -> SourceReader.readAll(source("{a]"), false, true, Meter.NONE));
  }

  @Test
  void refusesTextAndNumbersPastTheirLimits() {
    assertTrue(error(" ".repeat(SourceReader.MAX_SIZE + 1)).reason().contains("limit of 16 MB"));
    assertError("a " + "1".repeat(NumberParser.MAX_LITERAL_LENGTH + 1), 1, 3, false);
    assertError("(".repeat(2_000_000), 1, (1 << 20) + 1, false);
  }

  @Test
  void readsAndPrintsDataNestedAMillionDeep() {
    int depth = 1_000_000;
    String nested = "(".repeat(depth) + ")".repeat(depth);
    assertEquals(nested.length(), read(nested).get(0).span.end());
    assertEquals(
        nested, Printer.write(SourceReader.readData(source(nested), false, Meter.NONE).get(0)));
    ListSyntax dotted =
        (ListSyntax) read("(a . ".repeat(depth / 10) + "()" + ")".repeat(depth / 10)).get(0);
    assertEquals(depth / 10, dotted.items.size());
  }
}
