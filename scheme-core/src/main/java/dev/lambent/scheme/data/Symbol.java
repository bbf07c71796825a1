package dev.lambent.scheme.data;

import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.concurrent.ConcurrentHashMap;

/** A symbol. Two symbols with the same name are the same object. Immutable and thread-safe. */
public final class Symbol {
  private static final ConcurrentHashMap<String, Entry> TABLE = new ConcurrentHashMap<>(512);
  private static final ReferenceQueue<Symbol> COLLECTED = new ReferenceQueue<>();

  private final String name;

  private Symbol(String name) {
    this.name = name;
  }

  /** Returns the symbol with this name. */
  public static Symbol of(String name) {
    while (true) {
      Entry entry = TABLE.get(name);
      Symbol symbol = entry == null ? null : entry.get();
      if (symbol != null) {
        return symbol;
      }
      for (Object dead = COLLECTED.poll(); dead != null; dead = COLLECTED.poll()) {
        TABLE.remove(((Entry) dead).name, dead);
      }
      symbol = new Symbol(name);
      Entry fresh = new Entry(symbol);
      if (entry == null
          ? TABLE.putIfAbsent(name, fresh) == null
          : TABLE.replace(name, entry, fresh)) {
        return symbol;
      }
    }
  }

  /** Returns the name, with no escapes. */
  public String name() {
    return name;
  }

  /** Returns the symbol as {@code write} shows it. */
  @Override
  public String toString() {
    return SymbolNotation.of(name);
  }

  private static final class Entry extends WeakReference<Symbol> {
    final String name;

    Entry(Symbol symbol) {
      super(symbol, COLLECTED);
      this.name = symbol.name;
    }
  }
}
