package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.port.TextInput;
import dev.lambent.scheme.value.Char;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Special;
import java.nio.charset.CharacterCodingException;

/** The Java half of JSON (SRFI 180). The rest is in {@code srfi/180.scm}. */
final class JsonBuiltins {
  private JsonBuiltins() {}

  /** Returns whether {@code object} was raised because a text or a value is not JSON. */
  @Builtin("json-error?")
  static boolean isError(Object object) {
    return object instanceof Fault fault && fault.kind == Fault.Kind.JSON;
  }

  /** Returns what was wrong, and for a text, at which line and column. */
  @Builtin("json-error-reason")
  static Object reason(Object error) {
    if (!isError(error)) {
      throw Fault.expected("a JSON error", 1, error);
    }
    return ((Fault) error).message();
  }

  /** Returns whether {@code object} is the symbol {@code null}. */
  @Builtin("json-null?")
  static boolean isNull(Object object) {
    return object == JsonNesting.NULL;
  }

  @Builtin("%json-scanner")
  static Object scanner(Symbol who, boolean sequence, double maxDepth, double maxCharacters) {
    return new JsonScanner(who.name(), sequence, maxDepth, maxCharacters);
  }

  @Builtin("%json-inside?")
  static boolean isInside(JsonScanner scanner) {
    return scanner.isInside();
  }

  @Builtin("%json-next!")
  static Object next(Meter meter, JsonScanner scanner, TextInput port) {
    try {
      return scanner.next(meter, port);
    } catch (Fault fault) {
      boolean notUnicode = fault.getCause() instanceof CharacterCodingException;
      throw (notUnicode ? JsonNesting.error(fault.getMessage()) : fault).in(scanner.who);
    }
  }

  /** Returns the character or end-of-file object that the scanner must be fed again, or #f. */
  @Builtin("%json-held")
  static Object held(JsonScanner scanner) {
    if (!scanner.isHolding()) {
      return false;
    }
    return scanner.current() == JsonScanner.END ? Special.EOF : Char.of(scanner.current());
  }

  /** Returns the event that what a generator gave completes, or else the scanner. */
  @Builtin("%json-feed!")
  static Object feed(Meter meter, JsonScanner scanner, Object generated) {
    if (!(generated instanceof Char) && generated != Special.EOF) {
      throw Fault.expected("a character from the generator", generated).in(scanner.who);
    }
    Object event =
        scanner.accept(meter, generated instanceof Char c ? c.codePoint : JsonScanner.END);
    return event == null ? scanner : event;
  }

  @Builtin("%json-writer")
  static Object writer() {
    return new JsonWriter();
  }

  @Builtin("%json-event->string")
  static String eventText(Meter meter, JsonWriter writer, Object event) {
    try {
      return writer.accept(meter, event);
    } catch (Fault fault) {
      throw fault.in("json-accumulator");
    }
  }

  @Builtin("%json->string")
  static String valueText(Meter meter, Object value) {
    try {
      return JsonWriter.textOf(meter, value);
    } catch (Fault fault) {
      throw fault.in("json-write");
    }
  }
}
