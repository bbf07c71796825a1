package dev.lambent.scheme.value;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class SchemeStringTest {
  private static final int[] ALPHABET = {'a', 'b', 0xE9, 0xFF, 0x100, 0xFFFD, 0x1F600};

  private final Random random = new Random(1);

  @Test
  void behavesAlikeHoweverItIsStored() {
    for (int i = 0; i < 2000; i++) {
      int[] a = codePoints();
      int[] b = codePoints();
      SchemeString joined = SchemeString.of(text(a)).append(SchemeString.of(text(b)));
      assertEquals(text(a) + text(b), joined.toString());
      SchemeString first = joined.substring(0, a.length);
      assertTrue(first.hasSameText(SchemeString.of(text(a))));
      assertEquals(SchemeString.of(text(a)).textHash(), first.textHash());
      assertEquals(
          Integer.signum(Arrays.compare(a, b)),
          Integer.signum(first.compareText(SchemeString.of(text(b)))));
    }
  }

  @Test
  void aRefusedChangeLeavesTheStringAsItWas() {
    SchemeString constant = SchemeString.constant("ab");
    SchemeString mutable = SchemeString.of("ab");
    assertThrows(Fault.class, () -> constant.set(0, 'x'));
    assertThrows(Fault.class, () -> mutable.set(2, 0x1F600));
    assertEquals("ab", constant.toString());
    assertEquals(1, mutable.width());
  }

  private int[] codePoints() {
    int letters = 1 + random.nextInt(ALPHABET.length);
    return random.ints(random.nextInt(4), 0, letters).map(i -> ALPHABET[i]).toArray();
  }

  private static String text(int[] codePoints) {
    return new String(codePoints, 0, codePoints.length);
  }
}
