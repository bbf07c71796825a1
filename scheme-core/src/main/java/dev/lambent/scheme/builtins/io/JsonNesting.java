package dev.lambent.scheme.builtins.io;

import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.value.Fault;
import java.util.BitSet;

/** Where in a JSON text a reader or writer is: the open arrays and objects, and what comes next. */
final class JsonNesting {
  /** The deepest nesting that is read or written, whatever the parameters say. */
  static final int MAX_DEPTH = 100_000;

  static final Symbol ARRAY_START = Symbol.of("array-start");
  static final Symbol ARRAY_END = Symbol.of("array-end");
  static final Symbol OBJECT_START = Symbol.of("object-start");
  static final Symbol OBJECT_END = Symbol.of("object-end");
  static final Symbol NULL = Symbol.of("null");

  /** For each open structure, outermost first, whether it is an object. */
  private final BitSet objects = new BitSet();

  private int depth;
  private boolean empty = true;
  private boolean afterKey;

  static Fault error(String reason) {
    return Fault.of(Fault.Kind.JSON, reason, null);
  }

  int depth() {
    return depth;
  }

  boolean inObject() {
    return depth > 0 && objects.get(depth - 1);
  }

  boolean wantsKey() {
    return inObject() && !afterKey;
  }

  /** Returns whether the innermost structure may end here. */
  boolean mayClose() {
    return depth > 0 && !afterKey;
  }

  /** Returns what comes before the next key or value: a comma, a colon or nothing. */
  String separator() {
    return depth == 0 || empty ? "" : afterKey ? ":" : ",";
  }

  /** Notes a key, or a value with no parts. */
  void pass() {
    afterKey = wantsKey();
    empty = false;
  }

  void open(boolean object) {
    objects.set(depth++, object);
    empty = true;
    afterKey = false;
  }

  void close() {
    depth--;
    empty = false;
  }
}
