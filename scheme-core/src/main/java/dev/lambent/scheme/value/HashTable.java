package dev.lambent.scheme.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A hash table that keeps its entries in the order of their insertion, so that a program gives the
 * same results in each run.
 *
 * <p>Entries are numbered in that order and lie side by side in arrays, with no object for each. A
 * bucket holds the number of its first entry, and each entry that of the next; number 0 is unused,
 * and ends a chain. Removal leaves a hole, which is closed when the arrays are next full.
 *
 * <p>Java cannot call a script's own hash and equivalence procedures. For such a <em>custom</em>
 * table, Scheme code hashes the key, picks the match among {@link #keysWithHash}, and passes both
 * here as a {@link HashedKey}.
 */
@Noun("a hash table")
public final class HashTable {
  private static final int MIN_CAPACITY = 8;
  private static final int MAX_CAPACITY = 1 << 29;
  private static final int BYTES_PER_ENTRY = 20;

  /** Chance makes no chain this long. Keys that were made to collide are charged for. */
  private static final int LONG_CHAIN = 32;

  /** A key of a custom table, with what the table's hash procedure gave for it. */
  public record HashedKey(Object key, int hash) {}

  /** Which keys a table takes. */
  public enum Keys {
    ANY,
    STRINGS,
    CUSTOM
  }

  /** The procedures that a script made the table with, and the keys that follow from them. */
  public record Procedures(Object equivalence, Object hash, Keys keys) {}

  /** How keys are compared here. For a custom table, this only recognises a stored key. */
  public final Equivalence equivalence;

  /** Null for a table that a host made. */
  public final @Nullable Procedures procedures;

  private final boolean custom;
  private int[] buckets = new int[MIN_CAPACITY];

  /** For entry n: its hash at 2n, and the next entry of its chain at 2n + 1. */
  private int[] links = new int[2 * MIN_CAPACITY];

  /** For entry n: its key at 2n and its value at 2n + 1, or nulls for a hole. */
  private @Nullable Object[] entries = new Object[2 * MIN_CAPACITY];

  private int last;
  private int size;

  /** Makes an empty table. */
  public HashTable(Equivalence equivalence) {
    this(equivalence, null);
  }

  public HashTable(Equivalence equivalence, @Nullable Procedures procedures) {
    this.equivalence = equivalence;
    this.procedures = procedures;
    this.custom = procedures != null && procedures.keys() == Keys.CUSTOM;
  }

  public int size() {
    return size;
  }

  /** Returns the value for {@code key}, or null if there is none. */
  public @Nullable Object get(Meter meter, Object key) {
    return entries[2 * find(meter, stored(key), hash(meter, key)) + 1];
  }

  /** Sets the value for {@code key}. A key that is already there keeps its place in the order. */
  public void put(Meter meter, Object key, Object value) {
    int hash = hash(meter, key);
    int entry = find(meter, stored(key), hash);
    if (entry != 0) {
      entries[2 * entry + 1] = value;
      return;
    }
    if (last + 1 == buckets.length) {
      rebuild(meter, this);
    }
    append(stored(key), value, hash);
  }

  /** Removes the entry for {@code key}, if there is one. */
  public void remove(Meter meter, Object key) {
    int hash = hash(meter, key);
    int entry = find(meter, stored(key), hash);
    if (entry == 0) {
      return;
    }
    int bucket = bucket(hash);
    if (buckets[bucket] == entry) {
      buckets[bucket] = next(entry);
    } else {
      int before = buckets[bucket];
      while (next(before) != entry) {
        before = next(before);
      }
      links[2 * before + 1] = next(entry);
    }
    entries[2 * entry] = null;
    entries[2 * entry + 1] = null;
    size--;
    if (size < last / 8 && last > MIN_CAPACITY) {
      // Otherwise a table that was once large would stay slow to walk.
      rebuild(meter, this);
    }
  }

  /** Returns the keys, oldest first, in a fresh array. */
  public Object[] keys() {
    return column(0);
  }

  /** Returns the values, in the order of {@link #keys}, in a fresh array. */
  public Object[] values() {
    return column(1);
  }

  /** Returns a list of the keys that were stored with this hash. */
  public Object keysWithHash(Meter meter, int hash) {
    Object keys = EmptyList.NIL;
    int probes = 0;
    for (int entry = buckets[bucket(hash)]; entry != 0; entry = next(entry), probes++) {
      if (links[2 * entry] == hash) {
        keys = new Cons(key(entry), keys);
      }
    }
    charge(meter, probes);
    return keys;
  }

  /** Returns a new table with the same entries and the same way to compare keys. */
  public HashTable copy(Meter meter) {
    HashTable copy = new HashTable(equivalence, procedures);
    copy.rebuild(meter, this);
    return copy;
  }

  @Override
  public String toString() {
    return "#<hash-table " + size + ">";
  }

  private int hash(Meter meter, Object key) {
    return custom ? hashed(key).hash() : equivalence.hash(meter, key);
  }

  private Object stored(Object key) {
    return custom ? hashed(key).key() : key;
  }

  private static HashedKey hashed(Object key) {
    if (key instanceof HashedKey hashed) {
      return hashed;
    }
    throw Fault.of("a hash table with its own equivalence needs the procedures of (srfi 69)");
  }

  /** Returns the number of the entry for a key, or 0. */
  @SuppressWarnings("ReferenceEquality")
  private int find(Meter meter, Object key, int hash) {
    int entry = buckets[bucket(hash)];
    int probes = 0;
    for (; entry != 0; entry = next(entry), probes++) {
      if (links[2 * entry] == hash) {
        Object candidate = key(entry);
        if (candidate == key || equivalence.holds(meter, key, candidate)) {
          break;
        }
      }
    }
    charge(meter, probes);
    return entry;
  }

  private static void charge(Meter meter, int probes) {
    if (probes > LONG_CHAIN) {
      meter.work(probes);
    }
  }

  /** Neighbouring hashes get neighbouring buckets, for the cache; the high bits shift the run. */
  private int bucket(int hash) {
    int bits = Integer.numberOfTrailingZeros(buckets.length);
    int shift = ((hash >>> bits) * StructureHash.SCRAMBLE) >>> (Integer.SIZE - bits);
    return (hash + shift) & (buckets.length - 1);
  }

  private int next(int entry) {
    return links[2 * entry + 1];
  }

  private Object key(int entry) {
    return Objects.requireNonNull(entries[2 * entry]);
  }

  private void append(Object key, @Nullable Object value, int hash) {
    int entry = ++last;
    int bucket = bucket(hash);
    entries[2 * entry] = key;
    entries[2 * entry + 1] = value;
    links[2 * entry] = hash;
    links[2 * entry + 1] = buckets[bucket];
    buckets[bucket] = entry;
    size++;
  }

  /** Fills new arrays, with room to grow, from {@code source}. A limit leaves all as it was. */
  private void rebuild(Meter meter, HashTable source) {
    long capacity = Math.max(MIN_CAPACITY, Long.highestOneBit(3L * source.size + 1));
    meter.allocate(BYTES_PER_ENTRY * capacity);
    if (capacity > MAX_CAPACITY) {
      throw Fault.of("a hash table cannot hold more than " + source.size + " entries");
    }
    int[] oldLinks = source.links;
    @Nullable Object[] oldEntries = source.entries;
    int oldLast = source.last;
    int[] newBuckets = new int[(int) capacity];
    int[] newLinks = new int[2 * (int) capacity];
    entries = new Object[2 * (int) capacity];
    buckets = newBuckets;
    links = newLinks;
    last = 0;
    size = 0;
    for (int entry = 1; entry <= oldLast; entry++) {
      Object key = oldEntries[2 * entry];
      if (key != null) {
        append(key, oldEntries[2 * entry + 1], oldLinks[2 * entry]);
      }
    }
  }

  private Object[] column(int offset) {
    Object[] column = new Object[size];
    int count = 0;
    for (int entry = 1; entry <= last; entry++) {
      Object item = entries[2 * entry + offset];
      if (item != null) {
        column[count++] = item;
      }
    }
    return column;
  }
}
