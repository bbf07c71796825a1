package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Noun;
import dev.lambent.scheme.value.NumberFormat;
import dev.lambent.scheme.value.Numbers;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeString;
import dev.lambent.scheme.value.SchemeVector;
import dev.lambent.scheme.value.Special;
import dev.lambent.scheme.value.TextCollector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Turns the events of SRFI 180, or a whole value, into one JSON text with no white space. */
@Noun("a JSON writer")
final class JsonWriter {
  private final JsonNesting nesting = new JsonNesting();
  private boolean started;

  /** An array or an object of a whole value, with what is left to write of it. */
  private record Open(Object structure, Iterator<Object> rest) {}

  /** Returns the text of {@code value}, or throws if any part of it has no form in JSON. */
  static String textOf(Meter meter, Object value) {
    JsonWriter writer = new JsonWriter();
    TextCollector text = new TextCollector(meter);
    Deque<Open> open = new ArrayDeque<>();
    Set<Object> ancestors = Collections.newSetFromMap(new IdentityHashMap<>());
    Object next = value;
    while (true) {
      meter.work(4);
      boolean array = next instanceof SchemeVector;
      if (!array && !(next instanceof Cons) && next != EmptyList.NIL) {
        text.write(writer.atom(meter, next));
      } else if (!ancestors.add(next)) {
        throw JsonNesting.error("expected a value with no cycle, got " + Printer.brief(next));
      } else {
        text.write(writer.open(!array));
        open.push(new Open(next, parts(meter, next).iterator()));
      }
      while (!open.isEmpty() && !open.peek().rest.hasNext()) {
        ancestors.remove(open.pop().structure);
        text.write(writer.close());
      }
      if (open.isEmpty()) {
        return text.toString();
      }
      next = open.peek().rest.next();
    }
  }

  /** Returns the items of a vector, or the keys and values of an association list in turn. */
  private static List<Object> parts(Meter meter, Object structure) {
    if (structure instanceof SchemeVector vector) {
      return Arrays.asList(vector.items);
    } else if (Cons.lengthOf(structure) < 0) {
      throw JsonNesting.error("expected an association list, got " + Printer.brief(structure));
    }
    List<Object> parts = new ArrayList<>();
    for (Object entry : Cons.toArray(meter, structure)) {
      if (!(entry instanceof Cons pair && pair.car instanceof Symbol key)) {
        throw JsonNesting.error(
            "expected a pair of a symbol and a value, got "
                + Printer.brief(entry)
                + " (a list is a JSON object; an array is a vector)");
      }
      parts.add(SchemeString.of(key.name()));
      parts.add(pair.cdr);
    }
    return parts;
  }

  /** Returns the text for the next event. The end-of-file object checks that the text is whole. */
  String accept(Meter meter, Object event) {
    boolean whole = started && nesting.depth() == 0;
    if (whole && event == Special.EOF) {
      return "";
    } else if (whole) {
      throw unexpected("nothing after a whole JSON text", event);
    } else if (nesting.mayClose()
        && event == (nesting.inObject() ? JsonNesting.OBJECT_END : JsonNesting.ARRAY_END)) {
      return close();
    } else if (nesting.wantsKey() && !(event instanceof SchemeString)) {
      throw unexpected("a string as a key, or object-end", event);
    }
    boolean opens = event == JsonNesting.ARRAY_START || event == JsonNesting.OBJECT_START;
    String text = opens ? open(event == JsonNesting.OBJECT_START) : atom(meter, event);
    started = true;
    return text;
  }

  private String open(boolean object) {
    if (nesting.depth() == JsonNesting.MAX_DEPTH) {
      throw JsonNesting.error("the nesting is deeper than the limit of " + JsonNesting.MAX_DEPTH);
    }
    String text = nesting.separator() + (object ? "{" : "[");
    nesting.open(object);
    return text;
  }

  private String close() {
    String text = nesting.inObject() ? "}" : "]";
    nesting.close();
    return text;
  }

  private String atom(Meter meter, Object value) {
    String text = nesting.separator() + notation(meter, value);
    nesting.pass();
    return text;
  }

  private static String notation(Meter meter, Object value) {
    if (value instanceof SchemeString string) {
      return quoted(meter, string);
    } else if (value instanceof Boolean || value == JsonNesting.NULL) {
      return value.toString();
    } else if (Numbers.isExactInteger(value)
        || (value instanceof Double real && Double.isFinite(real))) {
      return NumberFormat.format(value, 10, meter);
    }
    throw unexpected(
        Numbers.isNumber(value) ? "an integer or a finite inexact real" : "a JSON value", value);
  }

  private static String quoted(Meter meter, SchemeString string) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < string.length(); i++) {
      meter.work(1);
      int c = string.codePointAt(i);
      int simple = "\"\\\b\f\n\r\t".indexOf(c);
      if (simple >= 0) {
        text.append('\\').append("\"\\bfnrt".charAt(simple));
      } else if (c < ' ' || Character.getType(c) == Character.SURROGATE) {
        text.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        text.appendCodePoint(c);
      }
    }
    return text.append('"').toString();
  }

  private static Fault unexpected(String expected, Object actual) {
    return JsonNesting.error("expected " + expected + ", got " + Printer.brief(actual));
  }
}
