package dev.lambent.scheme.jsr223;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lambent.scheme.error.NameException;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.function.Function;
import javax.script.Invocable;
import javax.script.ScriptEngine;
import javax.script.ScriptException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class InvocableTest {
  private final ScriptEngine engine = new SchemeEngineFactory().getScriptEngine();
  private final Invocable invocable = (Invocable) engine;

  public interface Pricing {
    int priceOf(String item);

    default String currency() {
      return "EUR";
    }
  }

  @Test
  void callsProceduresAndBuiltins() throws Exception {
    engine.eval("(define (count . all) (length all))");
    assertEquals(2L, invocable.invokeFunction("count", "a", null));
    assertEquals(0L, invocable.invokeFunction("count", (Object[]) null));
    assertEquals(3L, invocable.invokeFunction("+", 1, 2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing", "number", "if", ""})
  void whatIsNoProcedureIsNoSuchMethod(String name) {
    engine.put("number", 1);
    assertThrows(NoSuchMethodException.class, () -> invocable.invokeFunction(name));
  }

  @Test
  void aMethodTakesItsObjectFirst() throws Exception {
    Object prices =
        engine.eval("(define (price-of prices item) (cdr (assoc item prices))) '((\"tea\" . 3))");
    assertEquals(3L, invocable.invokeMethod(prices, "price-of", "tea"));
    assertEquals(3, invocable.getInterface(prices, Pricing.class).priceOf("tea"));
    assertThrows(NoSuchMethodException.class, () -> invocable.invokeMethod(prices, "missing"));
    assertNull(invocable.getInterface(prices, Runnable.class));
  }

  @Test
  void anInterfaceFollowsDefinitionsVariablesAndWriters() throws ScriptException {
    engine.eval("(define (price-of item) (display item) base)");
    Pricing pricing = invocable.getInterface(Pricing.class);
    StringWriter output = new StringWriter();
    engine.getContext().setWriter(output);
    engine.put("base", 4);
    assertEquals(4, pricing.priceOf("tea"));
    assertEquals("tea", output.toString());
    assertEquals("EUR", pricing.currency());
    engine.eval("(define (currency) \"CHF\") (undef price-of)");
    assertEquals("CHF", pricing.currency());
    assertThrows(NameException.class, () -> pricing.priceOf("tea"));
  }

  @Test
  void anInterfaceNeedsAProcedureForEachAbstractMethod() throws ScriptException {
    assertNull(invocable.getInterface(Pricing.class));
    assertNull(invocable.getInterface(Function.class));
    engine.eval("(define compare -)");
    assertNotNull(invocable.getInterface(Comparator.class));
  }

  @Test
  void refusesWrongArguments() throws ScriptException {
    Object pair = engine.eval("'(1)");
    assertThrows(NullPointerException.class, () -> invocable.invokeFunction(null));
    assertThrows(NullPointerException.class, () -> invocable.invokeMethod(pair, null));
    assertThrows(IllegalArgumentException.class, () -> invocable.invokeMethod(null, "car"));
    assertThrows(IllegalArgumentException.class, () -> invocable.invokeMethod(new Object(), "car"));
    assertThrows(IllegalArgumentException.class, () -> invocable.getInterface(null));
    assertThrows(IllegalArgumentException.class, () -> invocable.getInterface(String.class));
    assertThrows(
        IllegalArgumentException.class, () -> invocable.getInterface(null, Runnable.class));
    assertThrows(
        IllegalArgumentException.class, () -> invocable.getInterface("text", Runnable.class));
    assertThrows(IllegalArgumentException.class, () -> invocable.getInterface(pair, null));
  }
}
