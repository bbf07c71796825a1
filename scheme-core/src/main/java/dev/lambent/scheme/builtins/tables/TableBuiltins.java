package dev.lambent.scheme.builtins.tables;

import dev.lambent.scheme.Builtin;
import dev.lambent.scheme.data.Symbol;
import dev.lambent.scheme.runtime.CaseLambda;
import dev.lambent.scheme.runtime.Closure;
import dev.lambent.scheme.value.Allocation;
import dev.lambent.scheme.value.Cons;
import dev.lambent.scheme.value.EmptyList;
import dev.lambent.scheme.value.Equality;
import dev.lambent.scheme.value.Equivalence;
import dev.lambent.scheme.value.Fault;
import dev.lambent.scheme.value.HashTable;
import dev.lambent.scheme.value.Meter;
import dev.lambent.scheme.value.Printer;
import dev.lambent.scheme.value.SchemeString;
import java.util.Optional;

/** Hash tables. What may call a table's own procedures is in {@code hash-tables.scm}. */
final class TableBuiltins {
  private TableBuiltins() {}

  /** Returns whether {@code object} is a hash table. */
  @Builtin("hash-table?")
  static boolean isTable(Object object) {
    return object instanceof HashTable;
  }

  /** Returns the number of entries in {@code table}. */
  @Builtin("hash-table-size")
  static int size(HashTable table) {
    return table.size();
  }

  /** Returns a list of the keys of {@code table}, in the order in which they were added. */
  @Builtin("hash-table-keys")
  static Object keys(Meter meter, HashTable table) {
    Allocation.list(meter, table.size());
    return Cons.list(table.keys());
  }

  /** Returns a list of the values of {@code table}, in the order of its keys. */
  @Builtin("hash-table-values")
  static Object values(Meter meter, HashTable table) {
    Allocation.list(meter, table.size());
    return Cons.list(table.values());
  }

  /**
   * Returns a list of new pairs of the keys and values of {@code table}, in the order of its keys.
   */
  @Builtin("hash-table->alist")
  static Object toAlist(Meter meter, HashTable table) {
    Allocation.list(meter, 2L * table.size());
    Object[] keys = table.keys();
    Object[] values = table.values();
    Object alist = EmptyList.NIL;
    for (int i = keys.length - 1; i >= 0; i--) {
      alist = new Cons(new Cons(keys[i], values[i]), alist);
    }
    return alist;
  }

  /**
   * Returns a new table with the entries and procedures of {@code table}. A copy is always mutable.
   */
  @Builtin("hash-table-copy")
  @SuppressWarnings("unused") // Programs written for SRFI 125 or R6RS pass the second argument.
  static Object copy(Meter meter, HashTable table, Optional<Object> mutable) {
    return table.copy(meter);
  }

  /**
   * Makes a table whose {@code kind} is {@code eq}, {@code eqv}, {@code equal}, {@code string} or
   * {@code custom}.
   */
  @Builtin("%make-table")
  static Object make(Symbol kind, Object same, Object hash) {
    Equivalence equivalence =
        switch (kind.name()) {
          case "eq" -> Equivalence.EQ;
          case "eqv", "custom" -> Equivalence.EQV;
          default -> Equivalence.EQUAL;
        };
    HashTable.Keys keys =
        switch (kind.name()) {
          case "string" -> HashTable.Keys.STRINGS;
          case "custom" -> HashTable.Keys.CUSTOM;
          default -> HashTable.Keys.ANY;
        };
    return new HashTable(equivalence, new HashTable.Procedures(same, hash, keys));
  }

  /** Returns a pair of the table's equivalence and hash procedures, or #f if a host made it. */
  @Builtin("%table-procedures")
  static Object procedures(HashTable table) {
    HashTable.Procedures procedures = table.procedures;
    return procedures == null ? false : new Cons(procedures.equivalence(), procedures.hash());
  }

  /**
   * Checks the first two arguments of {@code who}, and says whether Java alone can find the key.
   */
  @Builtin("%direct-key?")
  static boolean isDirectKey(Symbol who, Object object, Object key) {
    if (!(object instanceof HashTable table)) {
      throw Fault.expected("a hash table", 1, object).in(who.name());
    }
    HashTable.Keys keys = table.procedures == null ? HashTable.Keys.ANY : table.procedures.keys();
    if (keys == HashTable.Keys.STRINGS && !(key instanceof SchemeString)) {
      throw Fault.expected("a string as the key", key).in(who.name());
    }
    return keys != HashTable.Keys.CUSTOM;
  }

  @Builtin("%table-candidates")
  static Object candidates(Meter meter, HashTable table, Object hash) {
    return table.keysWithHash(meter, Equality.eqvHash(hash));
  }

  @Builtin("%hashed-key")
  static Object hashedKey(Object key, Object hash) {
    return new HashTable.HashedKey(key, Equality.eqvHash(hash));
  }

  /** Returns whether a hash procedure was written to take a bound, and cannot do without. */
  @Builtin("%hash-needs-bound?")
  static boolean needsBound(Object hash) {
    return (hash instanceof Closure closure && closure.prototype.required == 2)
        || (hash instanceof CaseLambda cases && cases.clauseFor(1) == null);
  }

  @Builtin("%table-ref")
  static Object ref(Meter meter, HashTable table, Object key, Object fallback) {
    Object value = table.get(meter, key);
    return value == null ? fallback : value;
  }

  @Builtin("%table-set!")
  static void set(Meter meter, HashTable table, Object key, Object value) {
    table.put(meter, key, value);
  }

  @Builtin("%table-delete!")
  static void delete(Meter meter, HashTable table, Object key) {
    table.remove(meter, key);
  }

  @Builtin("%missing-key")
  @SuppressWarnings("DoNotCallSuggester")
  static Object missingKey(Symbol who, Object key) {
    throw Fault.of("no value for the key " + Printer.brief(key)).in(who.name());
  }
}
