package dev.lambent.scheme.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStyle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class EditingTest {
  private static final Predicate<String> KEYWORDS = Set.of("define", "let", "if")::contains;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '~',
      textBlock =
          """
          (define (f x)        @ 2
          (if (= x 0)          @ 4
          (let ((a 1)          @ 6
          (list 'a 'b          @ 6
          (list                @ 1
          '(a b                @ 2
          (f #\\( ")" ; (      @ 3
          (f #| ( #| |# ( |# 1 @ 19
          (f "open             @ 0
          (f))                 @ 0
          """)
  void aNewLineIsIndentedByWhatIsOpen(String text, int column) {
    assertEquals(column, Indentation.after(text, KEYWORDS));
  }

  @Test
  void theMatchingBracketIsMarked() {
    AttributedString coloured = new Colouring(KEYWORDS).colour("(a (b \")\"))", 10);
    assertEquals(AttributedStyle.INVERSE, coloured.styleAt(3));
    assertEquals(AttributedStyle.DEFAULT, coloured.styleAt(0));
  }

  @Test
  void colouringKeepsAnyText() {
    Random random = new Random(1);
    String alphabet = "()[]#\\|\";'`,@ \nif1";
    for (int round = 0; round < 2000; round++) {
      StringBuilder text = new StringBuilder();
      random.ints(8, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
      assertEquals(text.toString(), new Colouring(KEYWORDS).colour(text.toString(), 4).toString());
    }
  }
}
