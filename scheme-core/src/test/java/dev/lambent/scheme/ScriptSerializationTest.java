package dev.lambent.scheme;

import static org.junit.jupiter.api.Assertions.*;

import dev.lambent.scheme.error.EvaluationException;
import dev.lambent.scheme.error.NameException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

final class ScriptSerializationTest {
  private static byte[] serialize(Script script) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(script);
    }
    return bytes.toByteArray();
  }

  private static Script deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
    return (Script) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  @Test
  void carriesItsSourceAndName() throws Exception {
    Script received =
        deserialize(serialize(Interpreter.create().compile(Source.of("rule.scm", "(* price 2)"))));
    assertEquals(8L, received.eval(Map.of("price", 4)));
    assertEquals("rule.scm", assertThrows(NameException.class, received::eval).sourceName());
  }

  @Test
  void carriesNoRightsOrBuiltins() throws Exception {
    Interpreter trusting =
        Interpreter.builder().access(Access.ALL).builtin("one", 0, args -> 1).build();
    Script received = deserialize(serialize(trusting.compile("(+ (.length \"ab\") (one))")));
    assertTrue(
        assertThrows(EvaluationException.class, received::eval).reason().contains("access denied"));
    assertEquals(3L, received.boundTo(trusting).eval());
  }

  @Test
  void receiverMayNeedItsOwnLibraries() throws Exception {
    Interpreter shop =
        Interpreter.builder().library("(shop)", new HostBuiltinTest.Pricing()).build();
    Script received = deserialize(serialize(shop.compile("(import (shop)) (area 3)")));
    assertThrows(NameException.class, received::eval);
    assertEquals(9L, received.boundTo(shop).eval());
  }

  @Test
  void isCompiledOnceHoweverOftenItArrives() throws Exception {
    byte[] bytes = serialize(Interpreter.create().compile("'(a constant)"));
    assertSame(deserialize(bytes).eval(), deserialize(bytes).eval());
    Interpreter own = Interpreter.create();
    assertSame(deserialize(bytes).boundTo(own).eval(), deserialize(bytes).boundTo(own).eval());
  }

  /** The fixture is {@code (> (* price qty) 100)}, named rule.scm. It must never be rewritten. */
  @Test
  void readsTheFirstFormat() throws Exception {
    Script received =
        deserialize(
            Files.readAllBytes(Path.of("src/test/resources/serialized/script-format-1.ser")));
    assertEquals("rule.scm", received.source().name());
    assertEquals(true, received.eval(Map.of("price", 30, "qty", 4)));
  }

  @Test
  void refusesALaterFormat() throws Exception {
    String stream =
        new String(serialize(Interpreter.create().compile("1")), StandardCharsets.ISO_8859_1);
    int version = stream.indexOf("xp\0\0\0\1") + 5;
    byte[] bytes = stream.getBytes(StandardCharsets.ISO_8859_1);
    bytes[version] = 99;
    assertTrue(
        assertThrows(InvalidObjectException.class, () -> deserialize(bytes))
            .getMessage()
            .contains("format 99"));
  }
}
