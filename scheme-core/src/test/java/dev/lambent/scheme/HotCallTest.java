package dev.lambent.scheme;

import static dev.lambent.scheme.Outcomes.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.LimitException;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

/** A call of Java that has been hot for long does just what a cold one does. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"})
final class HotCallTest {
  public record Point(int x, double y) {}

  public record Label(String x) {}

  static class Shop {
    public String pick(int value) {
      return "int";
    }

    public String pick(double value) {
      return "double";
    }

    public String pick(String value) {
      return "string";
    }

    public int twice(int value) throws IOException {
      if (value < 0) {
        throw new IOException("negative");
      }
      return 2 * value;
    }

    public boolean isOpen() {
      return true;
    }

    public void rest() {}

    public static double sum(long a, int b, double c, float d, short e, Long f) {
      return (double) a + b + c + d + e + f;
    }

    @Builtin("plus")
    public long plus(long a, OptionalLong b) {
      return a + b.orElse(1);
    }
  }

  static final class Stall extends Shop {
    @Override
    public int twice(int value) {
      return -1;
    }
  }

  private static final String REPEAT =
      "(define (repeat n f . all) (do ((i 0 (+ i 1))) ((= i n)) (apply f all)))";

  private static Interpreter open(Tier tier) {
    Interpreter scheme =
        Interpreter.builder()
            .access(Access.ALL)
            .tier(tier)
            .builtins(new Shop())
            .builtin("half", 1, arguments -> arguments.get(0, Long.class) / 2)
            .build();
    scheme.define("shop", new Shop());
    scheme.define("stall", new Stall());
    scheme.define("label", new Label("text"));
    scheme.define("Shop", Shop.class);
    scheme.define("Point", Point.class);
    scheme.eval(REPEAT);
    return scheme;
  }

  private static String outcome(Interpreter scheme, String source) {
    try {
      return Data.write(scheme.eval(source));
    } catch (EvaluationException e) {
      return e.reason();
    }
  }

  /** Makes {@code body} hot on each value in turn, and tries all the values after each. */
  private static void assertAsCold(String body, String... values) {
    Interpreter cold = open(Tier.INTERPRET);
    cold.eval("(define (f x) " + body + ")");
    cold.eval("(f " + values[0] + ")");
    for (Tier tier : List.of(Tier.AUTO, Tier.COMPILE)) {
      Interpreter hot = open(tier);
      hot.eval("(define (f x) " + body + ")");
      for (String usual : values) {
        outcome(hot, "(repeat 4500 f " + usual + ")");
        for (String value : values) {
          String call = "(f " + value + ")";
          assertEquals(outcome(cold, call), outcome(hot, call), body + " on " + value);
        }
      }
    }
  }

  @Test
  void receiverChangesClass() {
    assertAsCold("(.twice x 4)", "shop", "stall", "label", "java-null", "5");
    assertAsCold("(.toString x)", "\"a\"", "#\\a", "#\\x1F600", "1", "2.5", "label", "'b");
    assertAsCold("(list (.rest x) (ref x 'open))", "shop", "stall", "label");
  }

  @Test
  void argumentChangesKindOrRange() {
    String[] values = {"1", "5000000000", "-1", "2.0", "2.5", "#\\a", "\"s\"", "java-null", "1/2"};
    assertAsCold("(.pick shop x)", values);
    assertAsCold("(.twice shop x)", values);
    assertAsCold("(Math/abs x)", values);
    assertAsCold("(Shop/sum x x x x x x)", values);
    assertAsCold("(ref (new Point x x) 'y)", values);
    assertAsCold("(list (plus x) (plus x x))", values);
    assertAsCold("(half x)", values);
  }

  @Test
  void unboxedArgumentChangesRange() {
    String[] values = {"1", "5000000000", "-2147483649", "-2"};
    assertAsCold("(.pick shop (+ x 1))", values);
    assertAsCold("(.twice shop (+ x 1))", values);
    assertAsCold("(Math/abs (+ x 1))", values);
    assertAsCold("(.twice shop (* x 1.5))", "2.0", "1.0", "1e30");
  }

  @Test
  void propertyOrClassChanges() {
    assertAsCold("(ref x 'x)", "(new Point 1 2)", "label", "(java.util.Map/of \"x\" 3)", "shop");
    assertAsCold("(ref (new Point 1 2) x)", "'x", "'y", "'z", "\"x\"", "0");
    assertAsCold("(.toString (new x 1 2))", "Point", "java.util.HashMap", "Shop");
    assertAsCold("(let ((Type x)) (Type/toString 1))", "Integer", "Double", "Shop");
  }

  @Test
  void anotherInterpreterKeepsItsOwnAccess() {
    Interpreter trusted = open(Tier.AUTO);
    Interpreter sandbox = Interpreter.create();
    for (String body :
        List.of("(.twice shop 1)", "(Math/abs 1)", "(new Point 1 2)", "(ref shop 'open)")) {
      sandbox.define("f", trusted.eval("(define (f) " + body + ") (repeat 4500 f) f"));
      assertDenied(sandbox, "(f)");
    }
  }

  @Test
  void hostCodeRedefinesGlobal() {
    Interpreter scheme = open(Tier.AUTO);
    scheme.define(
        "hook",
        (java.util.function.LongUnaryOperator)
            i -> {
              if (i == 9000) {
                scheme.define("done", true);
              }
              return i;
            });
    assertWrites(
        "9000",
        scheme,
        """
        (define done #f)
        (let loop ((i 0))
          (let ((seen (.applyAsLong hook i)))
            (if (or done (= i 20000)) seen (loop (+ i 1)))))
        """);
  }

  @Test
  void interruptStopsHotCall() {
    Interpreter scheme = open(Tier.AUTO);
    scheme.define(
        "hook",
        (java.util.function.LongConsumer)
            i -> {
              if (i == 9000) {
                Thread.currentThread().interrupt();
              }
            });
    try {
      assertThrows(
          LimitException.class,
          () -> scheme.eval("(do ((i 0 (+ i 1))) ((= i 100000)) (.accept hook i))"));
    } finally {
      Thread.interrupted();
    }
  }
}
