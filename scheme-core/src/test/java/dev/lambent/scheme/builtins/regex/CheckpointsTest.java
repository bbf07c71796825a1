package dev.lambent.scheme.builtins.regex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lambent.scheme.Interpreter;
import dev.lambent.scheme.Limits;
import dev.lambent.scheme.error.LimitException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

final class CheckpointsTest {
  private static final List<String> PIECES =
      List.of(
          "a",
          "b",
          "1",
          " ",
          "#",
          "\n",
          ".",
          "(",
          "(",
          ")",
          ")",
          "(?:",
          "(?=",
          "(?!",
          "(?<=",
          "(?<!",
          "(?>",
          "(?<n>",
          "(?i)",
          "(?x)",
          "(?-x)",
          "(?x:",
          "|",
          "[",
          "[^",
          "]",
          "^",
          "$",
          "*",
          "+",
          "?",
          "{2}",
          "{0,1}",
          "\\1",
          "\\k<n>",
          "\\b",
          "\\z",
          "\\G",
          "\\(",
          "\\[",
          "\\\\",
          "\\ ",
          "\\Q(|\\E",
          "\\p{L}",
          "\\x{61}",
          "\\c(",
          "\\N{LINE FEED (LF)}");

  private static final List<String> TEXTS = List.of("", "aab1", "b a#\nA", "(|[]^\\h");

  @Test
  void rewritingKeepsTheMeaning() {
    Random random = new Random(1);
    int compared = 0;
    for (int i = 0; i < 20_000; i++) {
      StringBuilder source = new StringBuilder();
      for (int count = random.nextInt(9); count > 0; count--) {
        source.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      compared += compare(source.toString()) ? 1 : 0;
    }
    assertTrue(compared > 2_500, "only " + compared + " patterns were valid");
  }

  private static boolean compare(String source) {
    Pattern original;
    try {
      original = Pattern.compile(source);
    } catch (PatternSyntaxException e) {
      return false;
    }
    Checkpoints checkpoints = new Checkpoints(source);
    Pattern rewritten = Pattern.compile(checkpoints.pattern());
    assertEquals(original.matcher("").groupCount(), checkpoints.groupCount(), source);
    for (String text : TEXTS) {
      assertEquals(bounds(original.matcher(text)), bounds(rewritten.matcher(text)), source);
    }
    return true;
  }

  private static List<Integer> bounds(Matcher matcher) {
    List<Integer> bounds = new ArrayList<>();
    while (matcher.find()) {
      for (int group = 0; group <= matcher.groupCount(); group++) {
        bounds.add(matcher.start(group));
        bounds.add(matcher.end(group));
      }
    }
    return bounds;
  }

  @Test
  void endlessMatchesObeyTheTimeout() {
    String often = "{2000000000}";
    List<String> patterns =
        List.of(
            "(.*a){30}b",
            "(|)".repeat(60) + "(?!)",
            "$" + "(b?|c?)".repeat(60) + "(?!)",
            "^?".repeat(60) + "(?!)",
            "((" + often + ")" + often + ")" + often,
            ("^" + often).repeat(100),
            "()" + ("\\1" + often).repeat(100),
            "a?" + often.repeat(100),
            ("(?i)" + often).repeat(100),
            "(?x) # [\n" + "( | )".repeat(60) + "(?!) # ]",
            "\\Q[\\E?" + "(|)".repeat(60) + "(?!)]");
    Limits limits = Limits.defaults().withTimeout(Duration.ofMillis(30));
    for (String pattern : patterns) {
      try (Interpreter scheme = Interpreter.builder().limits(limits).build()) {
        scheme.define("pattern", pattern);
        String search = "(import (lambent regex)) (regex-search pattern (make-string 60 #\\a))";
        assertEquals(
            LimitException.Limit.TIME,
            assertThrows(LimitException.class, () -> scheme.eval(search), pattern).limit());
      }
    }
  }
}
