package dev.lambent.scheme.builtins.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.engine.Engine;
import dev.lambent.scheme.port.StringInput;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.runtime.Applicable;
import dev.lambent.scheme.runtime.Fiber;
import dev.lambent.scheme.source.SourceText;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.Equality;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.JavaValues;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.SchemeVector;
import dev.lambent.scheme.value.Special;
import java.io.IOException;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Seeded comparisons with Jackson. */
final class JsonTest {
  private static final List<String> PIECES =
      List.of(
          "[", "]", "{", "}", ",", ":", "\"a\"", "\"a\":", "\"", "\\", "\\u0041", "0", "1", "-",
          ".", "e-", "+", "true", "null", " ", "\n", "/");

  private final ObjectMapper jackson =
      new ObjectMapper()
          .enable(
              DeserializationFeature.USE_BIG_INTEGER_FOR_INTS,
              DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
  private final Random random = new Random(8259);

  private String string() {
    StringBuilder text = new StringBuilder();
    for (int left = random.nextInt(6); left > 0; left--) {
      text.appendCodePoint(
          random.nextInt(4) > 0 ? random.nextInt(0x100) : 0xE000 + random.nextInt(0x20000));
    }
    return text.toString();
  }

  /** Returns a value in the types that Jackson reads. */
  private Object value(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 9)) {
      case 0 -> null;
      case 1 -> random.nextBoolean();
      case 2 -> new BigInteger(random.nextInt(100), random).subtract(BigInteger.TEN);
      case 3 -> random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
      case 4 -> string();
      case 5, 6 -> Stream.generate(() -> value(depth - 1)).limit(random.nextInt(4)).toList();
      default -> object(depth);
    };
  }

  private Map<String, Object> object(int depth) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int left = random.nextInt(4); left > 0; left--) {
      object.put(string(), value(depth - 1));
    }
    return object;
  }

  private static Object toScheme(Object value) {
    if (value instanceof List<?> items) {
      return new SchemeVector(items.stream().map(JsonTest::toScheme).toArray());
    } else if (value instanceof Map<?, ?> object) {
      return Cons.list(
          object.entrySet().stream()
              .map(e -> new Cons(Symbol.of((String) e.getKey()), toScheme(e.getValue())))
              .toArray());
    }
    return value == null ? Symbol.of("null") : JavaValues.toScheme(value);
  }

  @Test
  void jacksonReadsWhatWeWrite() throws IOException {
    for (int i = 0; i < 2000; i++) {
      Object value = value(4);
      String text = JsonWriter.textOf(Meter.NONE, toScheme(value));
      assertEquals(value, jackson.readValue(text, Object.class), text);
    }
  }

  @Test
  void weReadWhatJacksonWrites() throws IOException {
    Engine engine = new Engine();
    Applicable parse =
        (Applicable)
            engine.eval(
                new SourceText(
                    "t",
                    "(import (srfi 180)) (lambda (s) (json-read (open-input-string s)))",
                    null));
    for (int i = 0; i < 500; i++) {
      Object value = value(4);
      String text = jackson.writerWithDefaultPrettyPrinter().writeValueAsString(value);
      Object read = new Fiber(engine).run(parse, new Object[] {SchemeString.of(text)});
      assertTrue(Equality.equal(Meter.NONE, toScheme(value), read), text);
    }
  }

  @Test
  void weAcceptTheTextsThatJacksonAccepts() {
    for (int i = 0; i < 10_000; i++) {
      StringBuilder text = new StringBuilder(i % 2 == 0 ? "[" : "{\"k\":");
      for (int left = random.nextInt(5); left > 0; left--) {
        text.append(PIECES.get(random.nextInt(PIECES.size())));
      }
      String whole = text.append(i % 2 == 0 ? "]" : "}").toString();
      assertEquals(jacksonAccepts(whole), weAccept(whole), whole);
    }
  }

  private boolean jacksonAccepts(String text) {
    try {
      return jackson.readTree(text) != null;
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean weAccept(String text) {
    JsonScanner scanner = new JsonScanner("test", false, Double.MAX_VALUE, Double.MAX_VALUE);
    TextInput port = new StringInput(text, 0);
    try {
      do {
        scanner.next(Meter.NONE, port);
      } while (scanner.isInside());
      return scanner.next(Meter.NONE, port) == Special.EOF;
    } catch (Fault fault) {
      return false;
    }
  }
}
