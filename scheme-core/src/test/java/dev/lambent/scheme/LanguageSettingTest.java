package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lambent.scheme.error.NameException;
import dev.lambent.scheme.error.SchemeException;
import dev.lambent.scheme.error.SyntaxException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LanguageSettingTest {
  @Test
  void scriptsHaveOnlyWhatTheLanguageGives() {
    Interpreter sums = Interpreter.builder().language("(only (scheme base) + define)").build();
    assertEquals(3L, sums.eval("(define if 1) (+ if 2)"));
    assertEquals(5L, sums.compile("(+ if x)").eval(Map.of("x", 4)));
    assertEquals("car", assertThrows(NameException.class, () -> sums.eval("car")).name());
    assertThrows(SchemeException.class, () -> sums.eval("(import (scheme base))"));
  }

  @Test
  void builtinsShadowTheLanguage() {
    Interpreter scheme =
        Interpreter.builder()
            .language("(scheme base) (scheme char)")
            .builtin("car", 0, args -> "beetle")
            .builtin("when", 0, args -> "now")
            .build();
    assertEquals("BEETLEnow", scheme.eval("(string-append (string-upcase (car)) (when))"));
  }

  @Test
  void aWrongLanguageFailsTheBuild() {
    assertThrows(NameException.class, Interpreter.builder().language("(no such)")::build);
    assertThrows(SyntaxException.class, Interpreter.builder().language("(scheme")::build);
    assertThrows(SyntaxException.class, Interpreter.builder().language("")::build);
  }
}
