package dev.lambent.scheme.memory;

import org.jspecify.annotations.Nullable;

/**
 * A set of objects by identity, at about 8 bytes each: a third of what the JDK's takes. It is many
 * small tables, so that growing never needs much time or memory at once.
 */
final class IdentitySet {
  private static final int TABLE_BITS = 8;
  private static final int FIRST_LENGTH = 8;

  private final @Nullable Object[] @Nullable [] tables = new Object[1 << TABLE_BITS][];
  private final int[] counts = new int[1 << TABLE_BITS];
  private long size;

  long size() {
    return size;
  }

  /** Returns whether {@code member} is new. */
  boolean add(Object member) {
    int which = System.identityHashCode(member) & (tables.length - 1);
    @Nullable Object[] table = tables[which];
    if (table == null || counts[which] > table.length / 4 * 3) {
      table = grown(table);
      tables[which] = table;
    }
    int slot = slotFor(member, table);
    if (table[slot] != null) {
      return false;
    }
    table[slot] = member;
    counts[which]++;
    size++;
    return true;
  }

  private static @Nullable Object[] grown(@Nullable Object @Nullable [] table) {
    if (table == null) {
      return new Object[FIRST_LENGTH];
    }
    @Nullable Object[] larger = new Object[2 * table.length];
    for (Object member : table) {
      if (member != null) {
        larger[slotFor(member, larger)] = member;
      }
    }
    return larger;
  }

  /** Returns where {@code member} is, or else where it belongs. */
  private static int slotFor(Object member, @Nullable Object[] table) {
    int mask = table.length - 1;
    int slot = (System.identityHashCode(member) >>> TABLE_BITS) & mask;
    while (table[slot] != null && table[slot] != member) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }
}
